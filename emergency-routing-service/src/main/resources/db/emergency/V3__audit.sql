CALL audit_changes('psap', $$'psap'$$, 'id', 'as_jsonb(settings)');
CALL audit_changes('number_table', $$'emergency-numbers'$$, 'mcc', 'as_jsonb(numbers)');
CALL audit_changes('antenna', $$CASE WHEN wlan THEN 'wlan-node' ELSE 'mobile-cell' END$$, 'id',
    $$CASE WHEN latitude IS NOT NULL THEN jsonb_build_object('latitude', latitude, 'longitude', longitude) END$$);

-- The start of the secret's hash tells one secret from the next.
CALL audit_changes('webhook', $$'webhook'$$, 'psap',
    $$jsonb_build_object('url', url, 'secret', left(encode(sha256(convert_to(secret, 'UTF8')), 'hex'), 8))$$);
