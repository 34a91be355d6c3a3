CALL audit_changes('policy', $$'ccbs-policy'$$, $$'ccbs-policy'$$, 'document');
