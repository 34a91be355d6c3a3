package io.swmi.subscriber.store;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.repository.CrudRepository;

/** The Spring Data repository of identities. */
interface IdentityRepository extends CrudRepository<IdentityRow, Long> {
    /** Unlike a row lock, this also orders two requests that create the same identity. */
    @NativeQuery("SELECT 1 FROM pg_advisory_xact_lock(:tsi)")
    int lock(long tsi);

    @NativeQuery("SELECT nextval('identity_version')")
    long nextVersion();

    /** Returns the deletion's version. */
    @NativeQuery("""
            INSERT INTO deleted_identity VALUES (:tsi, nextval('identity_version'))
            ON CONFLICT (tsi) DO UPDATE SET version = excluded.version RETURNING version""")
    long recordDeletion(long tsi);

    @NativeQuery("SELECT min(tsi) FROM identity WHERE kind = 'GROUP' AND tsi = ANY (:candidates)")
    Optional<Long> firstGroupAmong(long[] candidates);

    @NativeQuery("""
            SELECT * FROM identity
            WHERE kind = :kind AND tsi > :after AND (tsi = :exact OR strpos(lower(name), lower(:text)) > 0)
            ORDER BY tsi LIMIT :rows""")
    List<IdentityRow> search(String kind, String text, long exact, long after, int rows);
}
