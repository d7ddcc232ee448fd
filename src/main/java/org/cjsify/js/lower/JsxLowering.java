package org.cjsify.js.lower;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Extensions;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Property;
import org.cjsify.js.build.Js;
import org.cjsify.js.parse.Chars;
import org.cjsify.js.parse.Names;
import org.jspecify.annotations.Nullable;

/** Turns JSX elements into calls. */
final class JsxLowering {
  private final Lowering lowering;
  private final JsxSettings settings;
  private final String runtime;

  JsxLowering(Lowering lowering) {
    this.lowering = lowering;
    settings = new JsxSettings(lowering.options, lowering.source.text(0, lowering.firstToken()));
    runtime = settings.importSource + "/jsx-runtime";
  }

  void lower(List<Extensions.Element> elements) {
    for (Extensions.Element element : elements) {
      Expr.Call call = element.call;
      call.pure = true;
      call.arguments.add(element.tag != null ? element.tag : fragment(call));
      if (!settings.automatic) {
        classic(element, reference(settings.factory, call));
      } else if (hasKeyAfterSpread(element.attributes)) {
        classic(element, lowering.runtime.use(settings.importSource, "createElement", call.start));
      } else {
        automatic(element);
      }
    }
  }

  private Expr fragment(Node element) {
    if (settings.automatic) {
      return lowering.runtime.use(runtime, "Fragment", element.start);
    }
    return settings.fragment.equals("null")
        ? new Literal.Null()
        : reference(settings.fragment, element);
  }

  private Expr reference(String dotted, Node element) {
    Expr reference = null;
    int from = 0;
    while (reference == null || from <= dotted.length()) {
      int dot = dotted.indexOf('.', from);
      String name = dotted.substring(from, dot < 0 ? dotted.length() : dot);
      boolean own = name.equals("this");
      if (!Chars.isName(name) || (reference == null && !own && Names.isReserved(name))) {
        String message = "the JSX factory '" + dotted + "' must be a name, with or without dots";
        throw lowering.source.error(element.start, element.start + 1, message);
      }
      if (reference == null) {
        reference = Js.at(element.start, own ? new Expr.This() : Js.id(name));
      } else {
        reference = Js.member(reference, name);
      }
      from += name.length() + 1;
    }
    return reference;
  }

  // <a b="1">c</a>  →  React.createElement("a", { b: "1" }, "c")
  private static void classic(Extensions.Element element, Expr factory) {
    List<Property> attributes = element.attributes;
    element.call.callee = factory;
    element.call.arguments.add(
        attributes.isEmpty() ? new Literal.Null() : new Expr.ObjectLiteral(attributes));
    element.call.arguments.addAll(element.children);
  }

  // <a b="1" key={k}>c</a>  →  jsx("a", { b: "1", children: "c" }, k)
  private void automatic(Extensions.Element element) {
    Expr.Call call = element.call;
    List<Expr> children = element.children;
    boolean several =
        children.size() > 1 || (!children.isEmpty() && children.get(0).kind == Kind.SPREAD);
    call.callee = lowering.runtime.use(runtime, several ? "jsxs" : "jsx", call.start);
    List<Property> properties = element.attributes;
    call.arguments.add(new Expr.ObjectLiteral(properties));
    for (int i = 0; i < properties.size(); i++) {
      if (Trees.hasKey(properties.get(i), "key")) {
        call.arguments.add(requireNonNull(properties.remove(i).value));
        break;
      }
    }
    if (!children.isEmpty()) {
      Expr value = several ? new Expr.ArrayLiteral(children) : children.get(0);
      properties.add(Js.property("children", value));
    }
  }

  /** The automatic runtime lets a spread's key win, so it cannot take one that comes later. */
  private static boolean hasKeyAfterSpread(List<Property> attributes) {
    boolean spread = false;
    for (Property attribute : attributes) {
      if (spread && Trees.hasKey(attribute, "key")) {
        return true;
      }
      spread |= attribute.form == Property.Form.SPREAD && !isSpeltOut(attribute.value);
    }
    return false;
  }

  private static boolean isSpeltOut(@Nullable Expr spread) {
    if (!(spread instanceof Expr.ObjectLiteral object) || spread.parenthesized) {
      return false;
    }
    for (Property property : object.properties) {
      if (property.form == Property.Form.SPREAD) {
        return false;
      }
    }
    return true;
  }
}
