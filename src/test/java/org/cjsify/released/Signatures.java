package org.cjsify.released;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;

/** What a program that is compiled against a type can depend on, a line for each fact. */
final class Signatures {
  private Signatures() {}

  static List<String> of(Class<?> type) {
    List<String> lines = new ArrayList<>();
    lines.add(type.toGenericString());
    if (type.getSuperclass() != null && type.getSuperclass() != Object.class) {
      lines.add(type.getName() + " is a " + type.getGenericSuperclass().getTypeName());
    }
    for (Type implemented : type.getGenericInterfaces()) {
      lines.add(type.getName() + " is a " + implemented.getTypeName());
    }
    List<Member> members = new ArrayList<>(List.of(type.getDeclaredConstructors()));
    members.addAll(List.of(type.getDeclaredMethods()));
    members.addAll(List.of(type.getDeclaredFields()));
    members.stream()
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
        .map(Signatures::describe)
        .sorted()
        .forEach(lines::add);
    return lines;
  }

  private static String describe(Member member) {
    String text =
        member instanceof Executable executable
            ? executable.toGenericString()
            : ((Field) member).toGenericString();
    // Locking is no part of a signature.
    return text.replace(" synchronized ", " ");
  }
}
