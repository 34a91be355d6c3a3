-- An id that no topic has, so that the profiles which are stored already are put on their topic.
INSERT INTO owned_topic SELECT replace(topic, '.subscribers', '.service-profiles'), '' FROM owned_topic
WHERE topic LIKE '%.subscribers' AND EXISTS (SELECT FROM service_profile);
