package org.jspi18n.tag;

import jakarta.servlet.jsp.JspException;
import jakarta.servlet.jsp.PageContext;
import jakarta.servlet.jsp.tagext.BodyContent;
import jakarta.servlet.jsp.tagext.BodyTag;
import jakarta.servlet.jsp.tagext.DynamicAttributes;
import jakarta.servlet.jsp.tagext.Tag;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.html.HtmlBuffer;
import org.jspi18n.internal.servlet.RequestContext;
import org.jspi18n.internal.servlet.Scope;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Strings;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.internal.template.NamedValue;
import org.jspi18n.internal.template.RenderOptions;
import org.jspi18n.internal.template.Template;

/**
 * {@code <i18n:label>}. It cannot extend TagSupport, whose {@code getValues()} would hide the
 * {@code values} attribute from the container.
 */
public final class LabelTag implements BodyTag, DynamicAttributes {
  @SuppressWarnings("NullAway.Init") // The container sets it first.
  private PageContext pageContext;

  private @Nullable Tag parent;
  private final Supplier<@Nullable ZoneId> timeZone = this::timeZone;

  private final HtmlBuffer buffer = new HtmlBuffer();

  // Declared attributes. A container may set them once for many uses.
  private @Nullable Object term;
  private @Nullable Object val;
  private @Nullable Object context;
  private @Nullable Map<?, ?> values;
  private @Nullable Object args;

  /** Null for the many labels that have none. */
  private @Nullable LabelOptions options;

  // Set again for each use, and cleared after it.
  private @Nullable NamedValue named;
  private @Nullable List<@Nullable Object> unnamed;
  private @Nullable BodyContent bodyContent;

  // A container reuses a handler only for tags that have the same attributes.
  private boolean examined;
  private boolean maySlip;

  /** It has no options, and no variables but named ones. */
  private boolean bare = true;

  /** For the container. */
  public LabelTag() {}

  public void setTerm(@Nullable Object term) {
    this.term = term;
  }

  public void setVal(@Nullable Object val) {
    this.val = val;
  }

  public void setContext(@Nullable Object context) {
    this.context = context;
  }

  public void setValues(@Nullable Map<?, ?> values) {
    this.values = values;
    bare = false;
  }

  public void setArgs(@Nullable Object args) {
    this.args = args;
    bare = false;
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
      bare = false;
    }
    return options;
  }

  /**
   * The first call of each use. It clears, since an exception may have kept the last use from doing
   * so.
   */
  @Override
  public void setPageContext(PageContext pageContext) {
    // The JIT copies this method into the page for each label. A field that is nearly never written
    // costs less code there than one that always is.
    if (this.pageContext != pageContext) {
      this.pageContext = pageContext;
    }
    clear();
  }

  @Override
  public void setDynamicAttribute(@Nullable String uri, String name, @Nullable Object value) {
    addNamed(name, value);
  }

  void addNamed(String name, @Nullable Object value) {
    named = new NamedValue(name, value, named);
  }

  void addUnnamed(@Nullable Object value) {
    if (unnamed == null) {
      unnamed = new ArrayList<>(2);
      bare = false;
    }
    unnamed.add(value);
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
    if (!examined) {
      maySlip = AttributeSlips.mayBeAmong(named);
      examined = true;
    }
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
      // If the parent tag is a scope, that is the innermost scope, and the request need not be
      // asked.
      Scope scope =
          parent instanceof ScopeTag around
              ? around.scope()
              : RequestContext.of(pageContext).current(pageContext);

      if (!writeFlat(scope)) {
        print(scope);
      }
      return EVAL_PAGE;
    } catch (IllegalArgumentException | IOException | UncheckedIOException failure) {
      throw Attributes.error("label", failure);
    } finally {
      clear();
    }
  }

  /** Most labels are done here, with no arguments or options to build. */
  private boolean writeFlat(Scope scope) throws IOException {
    if (!bare || !(term instanceof String name)) {
      return false;
    }
    boolean mayChoose =
        val != null
            || context != null
            || NamedValue.anyChooses(named)
            || NamedValue.anyChooses(scope.variables());
    String plain = named != null || mayChoose ? null : scope.resolver().plainText(name);
    if (plain != null) {
      out(scope).write(plain, 0, plain.length());
      return true;
    }
    Template text = scope.resolver().onlyTextOf(name, mayChoose);
    return text != null && text.writeFlat(named, buffer, out(scope));
  }

  private void print(Scope scope) throws IOException {
    Arguments arguments = arguments(scope.variables());
    if (maySlip) {
      AttributeSlips.inLabel(term, arguments, scope.resolver(), pageContext);
    }
    RenderOptions chosen = renderOptions();
    if (options == null) {
      scope.resolver().write(term, arguments, chosen, out(scope));
    } else {
      String text = scope.resolver().print(term, arguments, chosen);
      options.deliver(scope.context().fit(text, chosen.escape(), pageContext), pageContext);
    }
  }

  /**
   * A label in a param's body writes no escapes for the charset. The outer label does, since only
   * that knows whether the body ends up in HTML or in a script.
   */
  private Writer out(Scope scope) {
    Writer out = pageContext.getOut();
    return scope.context().sendsUnicode(pageContext) || parent instanceof ParamTag
        ? out
        : scope.context().charset(pageContext).around(out);
  }

  private Arguments arguments(@Nullable NamedValue inScope) {
    List<?> numbered = unnamed == null ? Lists.of() : unnamed;
    return new Arguments(named, val, context, args, numbered, values, inScope, timeZone);
  }

  private @Nullable ZoneId timeZone() {
    return RequestContext.of(pageContext).timeZone(pageContext);
  }

  private RenderOptions renderOptions() {
    RenderOptions chosen = options == null ? RenderOptions.HTML : options.forRendering();
    String body = bodyContent == null ? "" : Strings.strip(bodyContent.getString());
    return body.isEmpty() ? chosen : chosen.withDefaultText(body, Markup.HTML);
  }

  private void clear() {
    if (named != null || unnamed != null || bodyContent != null) {
      named = null;
      unnamed = null;
      bodyContent = null;
    }
  }
}
