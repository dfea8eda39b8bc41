import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Copies the licence and notice files out of a product's jars. Argument: the product's folder. */
public final class Licences {
  private static final Pattern NOTICE =
      Pattern.compile("(?i)/(about\\.html|about_files/.+|(.*/)?(licen[cs]e|notice|lgpl)[^/]*)");

  public static void main(String[] arguments) throws IOException {
    Path product = Path.of(arguments[0]);
    for (Path jar : files(product.resolve("plugins"))) {
      String name = jar.getFileName().toString().replace(".jar", "");
      try (FileSystem content = FileSystems.newFileSystem(jar)) {
        for (Path file : files(content.getPath("/"))) {
          String path = file.toString();
          if (NOTICE.matcher(path).matches() && !path.matches(".*\\.(class|properties|xsb)")) {
            Path copy = product.resolve("licences/" + name + path.replace("/META-INF", ""));
            Files.createDirectories(copy.getParent());
            Files.write(copy, Files.readAllBytes(file));
          }
        }
      }
    }
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}
