package org.cjsify.js.lower;

import java.util.List;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Extensions;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Rewriter;

/** A walk that also enters the decorators that are noted beside the tree. */
abstract class DecoratorWalk extends Rewriter {
  private final Extensions extensions;

  DecoratorWalk(Extensions extensions) {
    this.extensions = extensions;
  }

  @Override
  public void classBody(ClassBody body) {
    Extensions.ClassNotes notes = extensions.classes.get(body);
    if (notes != null) {
      exprs(notes.decorators);
      for (Property member : body.members) {
        Extensions.MemberNotes own = notes.members.get(member);
        if (own != null) {
          decorators(own);
        }
      }
    }
    super.classBody(body);
  }

  private void decorators(Extensions.MemberNotes notes) {
    exprs(notes.decorators);
    List<Extensions.ParameterDecorator> parameters = notes.parameterDecorators;
    for (int i = 0; i < parameters.size(); i++) {
      Extensions.ParameterDecorator old = parameters.get(i);
      parameters.set(i, new Extensions.ParameterDecorator(old.index(), expr(old.decorator())));
    }
  }
}
