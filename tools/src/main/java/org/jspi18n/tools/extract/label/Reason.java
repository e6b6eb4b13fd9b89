package org.jspi18n.tools.extract.label;

/** Why a text needs a person. */
public enum Reason {
  NAMED_BUTTON("the form sends this button's caption; use <button name value>"),
  OPTION_WITHOUT_VALUE("the form sends this option's text; give it a value"),
  COMPARED("a script compares or reads this text"),
  MARKER("this element shows nothing, so its title may be for a program"),
  CUT("a condition, a loop or an include cuts this sentence"),
  PROSE_IN_CODE("prose in Java or EL"),
  PROSE_IN_SCRIPT("prose in a script"),
  MESSAGE_IN_CLASS("a message in a class"),
  EXCEPTION("an exception's message, which visitors may see"),
  IN_CONFIGURATION("a text in configuration; give it a key"),
  STATIC_FILE("no tag runs in this file; make it a page"),
  TEMPLATE("this template was not read, and may have texts"),
  UNKNOWN_ATTRIBUTE("a script or a form may read this attribute"),
  VERBATIM("this element's content is taken to be data or code"),
  NARROW_PARAMETER("a translation would not survive this parameter's charset; move to UTF-8"),
  NO_EL("EL is off here, or i18n is another variable, so this cannot follow the visitor"),
  JOINED_IN_SCRIPT("a script puts this message together"),
  ESCAPED_IN_SCRIPT("a label would escape a value of this message a second time"),
  HANDED_TO_TAG("a program may read what this tag is given"),
  NO_EXPRESSION("this attribute is not known to take an expression"),
  NEEDS_EL_3("passing these values needs EL 3, which comes with Servlet 3.1"),
  NAME("this looks like a CSS class, or a key for the page's layout"),
  LIKE_CODE("this looks like code or markup"),
  BACKSLASH("a text cannot have a backslash before a variable"),
  NOT_HTML("this file does not look like HTML, so a program may read it"),
  INCLUDED_IN_CODE("this file is included where text is not translated"),
  MALFORMED("this file's tags do not nest"),
  TOO_LARGE(
      "labels could take this page past Java's 64 KB for a method; split it with jsp:include"),
  MISREAD("the file is not in the encoding that the container reads it in; set its pageEncoding"),
  SERVED_AS_IT_IS("visitors can also open this file as it is, where no tag runs; make it a .jspf"),
  OTHER_LANGUAGE(
      "this page says that it is in another language; extract it with --lang and --pages"),

  PLURAL(Outcome.TAKEN, "a plural made by hand; give the label a val, and the term its forms"),
  IN_PARAMETER(
      Outcome.TAKEN, "a parameter travels in the request's charset; see that this is UTF-8"),
  NARROW_PAGE(
      Outcome.TAKEN,
      "letters that the page's charset lacks print as ? here; send the page in UTF-8"),
  CASES(Outcome.TAKEN, "a condition cuts this sentence, so it is now one text for each case"),
  VALUE_IN_SCRIPT(
      Outcome.TAKEN, "its values are now escaped for the script; see that none was already");

  /** The lists of the report. */
  public enum Outcome {
    LEFT("Left as they are"),
    TAKEN("Taken, and worth a look");

    public final String heading;

    Outcome(String heading) {
      this.heading = heading;
    }
  }

  public final Outcome outcome;
  public final String message;

  Reason(String message) {
    this(Outcome.LEFT, message);
  }

  Reason(Outcome outcome, String message) {
    this.outcome = outcome;
    this.message = message;
  }
}
