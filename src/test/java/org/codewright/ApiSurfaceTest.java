package org.codewright;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.codewright.code.Cosets;
import org.junit.jupiter.api.Test;

/** Holds the API against the list of what is promised. After a release, that list only grows. */
class ApiSurfaceTest {
  private static final Path PROMISED = Path.of("src/test/resources/api.txt");
  private static final Path PRESENT = Path.of("target/api.txt");
  private static final Pattern PACKAGES =
      Pattern.compile("org\\.codewright(\\.(algebra|code|evidence|work))?");
  private static final Pattern QUALIFIED = Pattern.compile("([a-z]+\\.)+[A-Z][\\w$]*");

  private static final List<Class<?>> TYPES =
      new ClassFileImporter()
          .importUrl(Search.class.getProtectionDomain().getCodeSource().getLocation()).stream()
              .filter(type -> PACKAGES.matcher(type.getPackageName()).matches())
              .<Class<?>>map(JavaClass::reflect)
              .filter(type -> Modifier.isPublic(type.getModifiers()) && type != Cosets.class)
              .toList();

  @Test
  void theApiIsWhatWasPromised() throws IOException {
    Set<String> present = new TreeSet<>();
    signatures()
        .forEach(line -> present.add(line.replaceAll("org\\.codewright\\.|java\\.lang\\.", "")));
    Files.write(PRESENT, present);
    Set<String> promised = new TreeSet<>(Files.readAllLines(PROMISED));
    assertThat(Sets.difference(promised, present)).as("removed or changed").isEmpty();
    assertThat(Sets.difference(present, promised))
        .as("new: hide it, or promise it by copying %s to %s", PRESENT, PROMISED)
        .isEmpty();
  }

  @Test
  void theApiShowsOnlyItsOwnTypesAndThoseOfJava() {
    List<String> own = TYPES.stream().map(Class::getName).toList();
    assertThat(
            signatures()
                .flatMap(line -> QUALIFIED.matcher(line).results())
                .map(MatchResult::group)
                .distinct())
        .isNotEmpty()
        .allMatch(name -> name.startsWith("java.") || own.contains(name));
  }

  private static Stream<String> signatures() {
    return TYPES.stream().flatMap(type -> describe(type).map(line -> type.getName() + ": " + line));
  }

  private static Stream<String> describe(Class<?> type) {
    String kind =
        type.isInterface()
            ? "interface"
            : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    Stream<String> supertypes =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .filter(parent -> parent != Object.class && parent != Record.class && !type.isEnum())
            .map(parent -> "is " + parent.getTypeName());
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
            .flatMap(Arrays::stream)
            .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
            .filter(member -> !Set.of("equals", "hashCode", "toString").contains(member.getName()))
            .map(ApiSurfaceTest::describe);
    return Stream.concat(Stream.of(kind), Stream.concat(supertypes, members));
  }

  private static String describe(Member member) {
    String modifiers =
        Modifier.toString(member.getModifiers() & (Modifier.STATIC | Modifier.ABSTRACT));
    if (member instanceof Field field) {
      return (modifiers + " " + field.getGenericType().getTypeName() + " " + field.getName())
          .strip();
    }
    if (member instanceof Constructor<?> constructor) {
      return "new" + list(constructor.getGenericParameterTypes(), constructor.isVarArgs());
    }
    Method method = (Method) member;
    return (modifiers + " " + method.getGenericReturnType().getTypeName() + " " + method.getName())
            .strip()
        + list(method.getGenericParameterTypes(), method.isVarArgs());
  }

  private static String list(Type[] parameters, boolean varargs) {
    String text = Stream.of(parameters).map(Type::getTypeName).collect(joining(", ", "(", ")"));
    return varargs ? text.replace("[])", "...)") : text;
  }
}
