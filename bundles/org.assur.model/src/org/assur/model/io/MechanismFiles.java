package org.assur.model.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.assur.base.AtomicFile;
import org.assur.base.Message;
import org.assur.base.Refusal;
import org.assur.model.mechanism.Mechanism;
import org.assur.model.mechanism.MechanismPackage;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;

/** Reads and writes {@code .mech} files. */
public final class MechanismFiles {
  private static final Map<String, Object> OPTIONS =
      Map.of(
          XMLResource.OPTION_EXTENDED_META_DATA, true,
          XMLResource.OPTION_ENCODING, "UTF-8",
          XMLResource.OPTION_USE_PACKAGE_NS_URI_AS_LOCATION, false,
          XMLResource.OPTION_DEFER_IDREF_RESOLUTION, true);

  private MechanismFiles() {}

  /** The valid mechanism in a file. It belongs to no resource. */
  public static Mechanism load(Path file) throws Refusal {
    try {
      return read(Files.readAllBytes(file), file.toString());
    } catch (IOException e) {
      throw new Refusal(Message.literal(file + ": " + e.getMessage()), e);
    }
  }

  /** The valid mechanism in a file's bytes; {@code name} stands for the file in messages. */
  public static Mechanism read(byte[] bytes, String name) throws Refusal {
    XMLResource resource = resource();
    try {
      resource.load(new ByteArrayInputStream(bytes), OPTIONS);
    } catch (IOException e) {
      throw new Refusal(Message.literal(name + ": " + e.getMessage()), e);
    }
    return (Mechanism) resource.getContents().remove(0);
  }

  /** Saves atomically. */
  public static void save(Mechanism mechanism, Path file) throws Refusal {
    XMLResource resource = resource();
    resource.getContents().add(EcoreUtil.copy(mechanism));
    AtomicFile.write(file, out -> resource.save(out, OPTIONS));
  }

  private static XMLResource resource() {
    return new XMLResourceImpl(URI.createURI(MechanismPackage.eINSTANCE.getName() + ".mech"));
  }
}
