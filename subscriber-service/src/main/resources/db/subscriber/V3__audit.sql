-- The target is the identity as it is written: MCC-MNC-SSI, of 10, 14 and 24 bits.
CALL audit_changes('identity', 'lower(kind)', $$concat_ws('-', tsi >> 38, (tsi >> 24) & 16383, tsi & 16777215)$$, 'settings');
CALL audit_changes('service_profile', $$'service-profile'$$, 'id', 'rights');
