package org.assur.workbench;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.assur.kinematics.Kinematics;
import org.assur.kinematics.Motion;
import org.assur.model.mechanism.Group;
import org.assur.model.mechanism.Mechanism;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The motion of a document as it was after one edit. It is immutable and safe on any thread. */
public final class Analysis {
  private static final int KEPT = 48;

  /** About what one link takes in one row of a motion, with the tracks of its points. */
  private static final int BYTES_PER_LINK = 128;

  /** The old motion, the new one and what views derive from them must all fit into memory. */
  private static final int SHARES_OF_MEMORY = 5;

  private final Snapshot snapshot;
  private final Kinematics kinematics;
  private final Motion motion;
  private final int turns;
  private final int asked;
  private final Map<Derivation<?>, Object> cache = new LinkedHashMap<>(KEPT, 1, true);

  Analysis(Snapshot snapshot) {
    this.snapshot = snapshot;
    asked = snapshot.mechanism().getPositions();
    long links =
        snapshot.mechanism().getGroups().stream().mapToLong(group -> group.getLinks().size()).sum();
    long room = Runtime.getRuntime().maxMemory() / SHARES_OF_MEMORY / BYTES_PER_LINK / (links + 1);
    snapshot.mechanism().setPositions((int) Math.min(asked, Math.max(1, room / 360) * 360));
    kinematics = Kinematics.of(snapshot.mechanism());
    motion = kinematics.withinReach(snapshot.mechanism().getPositions());
    turns =
        kinematics.failure().isEmpty() && kinematics.drive().wholeTurns() ? kinematics.turns() : 0;
  }

  /** The copy that was analysed. Do not change it. */
  public Mechanism mechanism() {
    return snapshot.mechanism();
  }

  public Kinematics kinematics() {
    return kinematics;
  }

  /** The rows that the chain reaches, at the mechanism's own number of positions. */
  public Motion motion() {
    return motion;
  }

  /** The positions that the document asks for. The copy has fewer if memory cannot hold so many. */
  public int positionsAsked() {
    return asked;
  }

  /** After how many whole turns the motion repeats; 0 if it is not known to. */
  public int turns() {
    return turns;
  }

  /** The live group that cannot close. */
  public Optional<Group> brokenGroup() {
    return kinematics.failure().flatMap(failure -> original(failure.group()));
  }

  /**
   * The copy of a live element, such as a selected one; empty if it is newer than this analysis.
   */
  @SuppressWarnings("unchecked") // A copy has its original's class.
  public <T extends EObject> Optional<T> counterpart(T live) {
    return Optional.ofNullable((T) snapshot.copies().get(live));
  }

  /** The live element that an element of {@link #mechanism} was copied from. */
  @SuppressWarnings("unchecked") // A copy has its original's class.
  public <T extends EObject> Optional<T> original(T copy) {
    return Optional.ofNullable((T) snapshot.originals().get(copy));
  }

  /** A derived result, computed on the calling thread unless it is cached. */
  public <T> T derive(Derivation<T> derivation) {
    Optional<T> known = cached(derivation);
    if (known.isPresent()) {
      return known.get();
    }
    T result = derivation.from(this);
    synchronized (cache) {
      cache.put(derivation, result);
      if (cache.size() > KEPT) {
        cache.remove(cache.keySet().iterator().next());
      }
    }
    return result;
  }

  /** A derived result, if it has been computed. */
  @SuppressWarnings("unchecked") // Each value is stored under the derivation that gave it.
  public <T> Optional<T> cached(Derivation<T> derivation) {
    synchronized (cache) {
      return Optional.ofNullable((T) cache.get(derivation));
    }
  }

  /** A copy of a mechanism, and which element stands for which. */
  record Snapshot(
      Mechanism mechanism, Map<EObject, EObject> copies, Map<EObject, EObject> originals) {
    static Snapshot of(Mechanism live) {
      EcoreUtil.Copier copier = new EcoreUtil.Copier();
      Mechanism copy = (Mechanism) copier.copy(live);
      copier.copyReferences();
      Map<EObject, EObject> originals = new HashMap<>();
      copier.forEach((original, twin) -> originals.put(twin, original));
      return new Snapshot(copy, copier, originals);
    }
  }
}
