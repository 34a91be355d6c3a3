-- For psql 15 or newer: a role for each service, which owns one schema and can see no other.
\set ON_ERROR_STOP on

\getenv password CALL_CONTROL_PASSWORD
CREATE ROLE call_control LOGIN PASSWORD :'password';
CREATE SCHEMA AUTHORIZATION call_control;

\getenv password SUBSCRIBER_PASSWORD
CREATE ROLE subscriber LOGIN PASSWORD :'password';
CREATE SCHEMA AUTHORIZATION subscriber;

\getenv password CCBS_PASSWORD
CREATE ROLE ccbs LOGIN PASSWORD :'password';
CREATE SCHEMA AUTHORIZATION ccbs;

\getenv password EMERGENCY_PASSWORD
CREATE ROLE emergency LOGIN PASSWORD :'password';
CREATE SCHEMA AUTHORIZATION emergency;

\getenv password ISI_PASSWORD
CREATE ROLE isi LOGIN PASSWORD :'password';
CREATE SCHEMA AUTHORIZATION isi;
