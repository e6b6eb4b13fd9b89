package org.jspi18n.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code extract} lists of the files that it does not change, and how its report reads. */
class ExtractListingTest extends CommandTest {
  private static final Pattern LINE = Pattern.compile("(?m)^\\S+:\\d+: [^:\n]+: (.*)$");

  @BeforeEach
  void writePom() {
    pom("17");
  }

  private void pom(String java) {
    write(
        "pom.xml",
        "<project><properties><java.version>%s</java.version></properties><build><warSourceDirectory>.</warSourceDirectory></build></project>"
            .formatted(java));
  }

  private String listed() {
    return LINE.matcher(run("extract"))
        .results()
        .map(line -> line.group(1))
        .collect(Collectors.joining(" ; "));
  }

  private void method(String statements) {
    write(
        "src/main/java/Orders.java",
        "class Orders {\n  Object run(Object a) {\n" + statements + "\n}}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      return "Only " + item.getLeft() + " left" + " in stock"; => Only ${left} left in stock
      s.append("Dear ").append(name); s.append(", welcome"); return s; => Dear ${name}, welcome
      return new StringBuilder("Sum of ").append(rows).append(" rows"); => Sum of ${rows} rows
      String s = "We have "; s += size + " rows"; show(s); => We have ${size} rows
      show(String.format("%d rows of %s", size, table)); => ${size} rows of ${table}
      show(MessageFormat.format("{1} has {0}", size, table)); => ${table} has ${size}
      show("Sent to" + name); show("Qty:" + size); open("Window" + id); => Sent to${name} ; Qty:${size}
      String s = "Not sent"; r.getRequestDispatcher("a.jsp?note=" + s); => Not sent
      model.put("msg", ok ? "保存成功" : "Falha"); => 保存成功 ; Falha
      show("senha incorreta"); show("Select a file from the list"); => senha incorreta ; Select a file from the list
      redirect("in.jsp?note=Please log in&to=cart"); => Please log in
      out.print("<td class='a b'>Sum</td><td title='Net price'>" + n + "</td>"); => Net price ; Sum
      out.print("<script>alert('添加成功');location='a.jsp'</script>"); => 添加成功
      throw new StockException("Out of stock"); => Out of stock
      throw new RuntimeException("库存不足"); => 库存不足
      @Size(message = "Too short", value = "Some name") int n; => Too short
      int enum = ; show("Still found"); => Still found
      """)
  void listsAMessageOnceAndWhole(String statements, String expected) {
    method(statements);
    assertThat(listed()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "log.warn(\"It was refused: \" + a); System.out.println(\"出错了\"); getLogger().info(describe(\"Some words\"));",
        "String text = String.format(\"Could not load %s\", a); LOG.error(text);",
        "run(\"select name, price from orders\"); run(\" and state = 'Not sent' \"); sql.append(\" more of it \");",
        "addCriterion(\"price not between\", a); run(\"note is null\");",
        "map.put(\"Street Address\", a); a.equals(\"Not sent\"); switch (a) { case \"Not sent\": }",
        "show(\"errors.required\"); show(\"text/html; charset=UTF-8\"); show(\"dd MMM yyyy\"); show(\"btn btn-primary\");",
        "throw new IllegalStateException(\"It must not be null\");",
        "try { go(); } catch (Exception e) { throw new ShopException(\"Could not go on\", e); }",
        "show(\"Kept on purpose\"); //$NON-NLS-1$",
        "a.replaceAll(\"[一-龥]\", \"\"); font(\"宋体\"); return \"success\";"
      })
  void listsNoLogQueryOrKey(String statements) {
    method(statements);
    write(
        "src/main/java/OrdersTest.java",
        "import org.junit.Test; class OrdersTest { String s = \"Some words\"; }");
    write(
        "src/main/java/TestMail.java",
        "class TestMail { public static void main() { send(\"Some words\"); } }");
    assertThat(run("extract")).contains("Left for a person: 0.");
  }

  @Test
  void showsTheCallForTheApplicationsJava() {
    write(
        "src/main/java/Orders.java",
        """
        class Orders {
          String of(int left) { return "Only " + left + " left"; }
          void get(HttpServletRequest request) { show("Hi " + user.getName() + " from " + city); }
        }""");
    assertThat(run("extract"))
        .contains(
            "Orders.java:2: a message in a class: Only ${left} left\n    Message.of(\"orders.onlyLeft\", Map.of(\"left\", left))\n",
            "    I18n.translator(request).text(\"orders.hiFrom\", Map.of(\"name\", user.getName(), \"city\", city))\n");
    pom("1.8");
    assertThat(run("extract"))
        .contains("Collections.singletonMap(\"left\", left)", "values.put(\"city\", city);")
        .doesNotContain("Map.of");
  }

  @Test
  void readsClassesAndScriptsInTheEncodingOfThePages() {
    Charset gbk = Charset.forName("GBK");
    write("p.jsp", "<%@ page pageEncoding='GBK' %><p>订单".getBytes(gbk));
    write("app.js", "alert('删除成功')".getBytes(gbk));
    write("src/main/java/A.java", "class A { String s = \"保存成功\"; }".getBytes(gbk));
    assertThat(listed()).isEqualTo("删除成功 ; 保存成功");
  }

  @Test
  void listsTheApplicationsOwnFilesAndSaysWhichItPassedOver() {
    String notice = "/* Copyright 2004 The Shop */";
    write("p.jsp", "<%-- Copyright 2009 The Shop --%>");
    write("js/own.js", notice + "\nalert('Not saved')");
    write("help.html", "<p>Ask the <b>desk</b><img alt=Map><script>alert('Hi there')</script>");
    write("data.jsp", "<%@ page contentType='application/json' %>{\"error\": \"No such order\"}");
    for (String name :
        List.of(
            "js/a.min.js",
            "js/jquery.form.js",
            "js/lib/a.js",
            "js/grid-1.2/a.js",
            "js/ckeditor/a.html")) {
      write(name, "alert('Not ours')");
    }
    write("js/theirs.js", "/* Copyright 2004 Others */ alert('Not ours')");
    write("WEB-INF/mail.vm", "Dear $name");
    assertThat(listed()).isEqualTo("No such order ; Ask the desk ; Map ; Hi there ; Not saved");
    assertThat(run("extract"))
        .contains("js/own.js:2: ", "6 in /js/.", "mail.vm:1: this template was not read");
  }

  @Test
  void listsTheTextsOfValidatorsAndOfTiles() {
    write(
        "src/main/resources/Order-validation.xml",
        "<validators>\n<message>Name is required</message><message key='k'>Unused default</message></validators>");
    write(
        "WEB-INF/validation.xml",
        "<form-validation><msg key='errors.short'/><arg0 key='Price' resource='false'/><arg1 key='${var:min}' resource='false'/></form-validation>");
    write(
        "WEB-INF/tiles.xml",
        "<tiles-definitions><put-attribute name='title' value='订单'/><put-attribute name='body' value='/a.jsp'/></tiles-definitions>");
    assertThat(listed()).isEqualTo("订单 ; Price ; Name is required");
    assertThat(run("extract")).contains("Order-validation.xml:2: ");
  }

  @Test
  void opensWithTheWordsByPlaceAndNamesLinesAsTheyAreAfterWriting() {
    write("p.jsp", "<p>Three\nwords\nhere<script>\ntip('Two words')</script>");
    method("return \"我们处理订单\";");
    assertThat(run("extract").replaceAll(" +", " "))
        .contains(
            "\nWords Taken Left\nPages: text and attributes 3 0\nPages: scripts 0 2\n",
            "Java classes 0 3\nAll 3 5\n\nLeft as they are:\np.jsp:4: ");
    assertThat(run("extract", "--write")).contains("p.jsp:2: prose in a script");
  }
}
