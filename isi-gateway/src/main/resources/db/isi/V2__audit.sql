-- The version shows a change that is only to the password.
CALL audit_changes('peer', $$'peer'$$, 'network',
    $$as_jsonb(settings) #- '{sasl,password}' || jsonb_build_object('version', version)$$);
