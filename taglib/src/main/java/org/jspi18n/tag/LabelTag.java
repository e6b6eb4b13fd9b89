package org.jspi18n.tag;

import jakarta.servlet.jsp.JspException;
import jakarta.servlet.jsp.PageContext;
import jakarta.servlet.jsp.tagext.BodyContent;
import jakarta.servlet.jsp.tagext.BodyTag;
import jakarta.servlet.jsp.tagext.DynamicAttributes;
import jakarta.servlet.jsp.tagext.Tag;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.resolve.MessageArguments;
import org.jspi18n.internal.servlet.RequestContext;
import org.jspi18n.internal.servlet.Scope;
import org.jspi18n.internal.support.Strings;

/**
 * {@code <i18n:label>}. It cannot extend TagSupport, whose {@code getValues()} would hide the
 * {@code values} attribute from the container.
 */
public final class LabelTag implements BodyTag, DynamicAttributes {
  @SuppressWarnings("NullAway.Init") // The container sets it first.
  private PageContext pageContext;

  private boolean inUse;
  private @Nullable Tag parent;
  private @Nullable BodyContent bodyContent;

  private final MessageArguments label = new MessageArguments();
  private @Nullable Object term;

  /** Null for the many labels that have none. */
  private @Nullable LabelOptions options;

  /** For the container. */
  public LabelTag() {
    label.timeZone(() -> RequestContext.of(pageContext.getRequest()).timeZone(pageContext));
  }

  public void setTerm(@Nullable Object term) {
    this.term = term;
  }

  public void setVal(@Nullable Object val) {
    label.val(val);
  }

  public void setContext(@Nullable Object context) {
    label.context(context);
  }

  public void setValues(@Nullable Map<?, ?> values) {
    label.values(values);
  }

  public void setArgs(@Nullable Object args) {
    label.args(args);
  }

  public void setJointType(@Nullable String jointType) {
    options().jointType = Attributes.orEmpty(jointType);
  }

  public void setPart(@Nullable Object part) {
    options().part = Attributes.orEmpty(part);
  }

  public void setMarkup(@Nullable String markup) {
    options().markup = Attributes.orEmpty(markup);
  }

  public void setEscape(@Nullable String escape) {
    options().escape = Attributes.orEmpty(escape);
  }

  public void setClassName(@Nullable String className) {
    options().className = Attributes.orEmpty(className);
  }

  public void setTagName(@Nullable String tagName) {
    options().tagName = Attributes.orEmpty(tagName);
  }

  public void setVar(@Nullable String var) {
    options().var = Attributes.orEmpty(var);
  }

  public void setScope(@Nullable String scope) {
    options().scope = Attributes.orEmpty(scope);
  }

  private LabelOptions options() {
    if (options == null) {
      options = new LabelOptions();
    }
    return options;
  }

  /** The first call of each use. The last may have ended in an exception, before it could clear. */
  @Override
  public void setPageContext(PageContext pageContext) {
    // Storing a reference costs a garbage collector's barrier, and most uses bring the same one.
    if (this.pageContext != pageContext) {
      this.pageContext = pageContext;
    }
    if (inUse) {
      clear();
    }
    inUse = true;
  }

  @Override
  public void setDynamicAttribute(@Nullable String uri, String name, @Nullable Object value) {
    label.add(name, value);
  }

  MessageArguments label() {
    return label;
  }

  @Override
  public void setParent(@Nullable Tag parent) {
    if (this.parent != parent) {
      this.parent = parent;
    }
  }

  @Override
  public @Nullable Tag getParent() {
    return parent;
  }

  @Override
  public int doStartTag() {
    return EVAL_BODY_BUFFERED;
  }

  @Override
  public void setBodyContent(BodyContent bodyContent) {
    this.bodyContent = bodyContent;
  }

  @Override
  public void doInitBody() {}

  @Override
  public int doAfterBody() {
    return SKIP_BODY;
  }

  @Override
  public void release() {
    clear();
  }

  @Override
  public int doEndTag() throws JspException {
    try {
      // A scope that is its parent is the innermost, and quicker to ask than the request.
      Scope scope =
          parent instanceof ScopeTag around
              ? around.scope()
              : RequestContext.of(pageContext.getRequest()).current(pageContext);
      if (scope.variables() != null) {
        label.scopeVariables(scope.variables());
      }
      if (bodyContent != null) {
        takeDefaultText(bodyContent.getString());
      }
      if (options == null) {
        scope.resolver().write(term, label, pageContext.getOut());
      } else {
        options.applyTo(label);
        options.deliver(scope.resolver().print(term, label), pageContext);
      }
      return EVAL_PAGE;
    } catch (IllegalArgumentException | IOException failure) {
      throw Attributes.error("label", failure);
    } finally {
      clear();
    }
  }

  private void takeDefaultText(String body) {
    if (!Strings.isBlank(body)) {
      label.defaultText(Strings.strip(body));
    }
  }

  private void clear() {
    label.clear();
    if (bodyContent != null) {
      bodyContent = null;
    }
    inUse = false;
  }
}
