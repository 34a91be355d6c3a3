<?xml version="1.0" encoding="UTF-8"?>
<scenario name="An emergency call is redirected by its cell">
  <send retrans="500"><![CDATA[
    INVITE urn:service:sos SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    From: <sip:[caller]@ims.example>;tag=[call_number]
    To: <urn:service:sos>
    Call-ID: [call_id]
    CSeq: 1 INVITE
    Max-Forwards: 70
    Contact: <sip:[local_ip]:[local_port]>
    P-Access-Network-Info: 3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=2060100070000002
    Content-Type: application/sdp
    Content-Length: [len]

    v=0
    o=- 1 1 IN IP4 [local_ip]
    s=-
    c=IN IP4 [local_ip]
    t=0 0
    m=audio 5004 RTP/AVP 8
  ]]></send>

  <recv response="302">
    <action>
      <ereg regexp="^ *.sip:east@" search_in="hdr" header="Contact:" check_it="true" assign_to="psap"/>
    </action>
  </recv>

  <send><![CDATA[
    ACK urn:service:sos SIP/2.0
    [last_Via:]
    [last_From:]
    [last_To:]
    Call-ID: [call_id]
    CSeq: 1 ACK
    Max-Forwards: 70
    Content-Length: 0
  ]]></send>

  <Reference variables="psap"/>
</scenario>
