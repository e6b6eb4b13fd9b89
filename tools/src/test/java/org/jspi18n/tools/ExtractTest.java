package org.jspi18n.tools;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code extract} takes, what it writes for it, and what it leaves. */
class ExtractTest extends CommandTest {
  private static final String HEAD =
      "<%@ page contentType='text/html;charset=UTF-8' %>"
          + "<%@ taglib prefix='ui' tagdir='/WEB-INF/tags' %>"
          + "<%@ taglib prefix='html' uri='http://struts.apache.org/tags-html' %>"
          + "<%@ taglib prefix='my' uri='/WEB-INF/my.tld' %>"
          + "<%@ taglib prefix='c' uri='jakarta.tags.core' %><body>\n";

  private String report;

  @BeforeEach
  void writeTags() {
    write("app.js", "if (button.value === 'In a file') {}");
    write("WEB-INF/head.jsp", "<h1>${param.title}</h1><%= request.getParameter(\"note\") %>");
    write("WEB-INF/reads.jsp", "<jsp:include page='head.jsp'/><p class='${param.title == other}'>");
    write("WEB-INF/tags/old.tag", "<%@ attribute name='note' %><p><%= note %>");
    write(
        "WEB-INF/tags/field.tag",
        "<%@ attribute name='label' %><%@ attribute name='title' %><label>${label}</label><input name='${title}'>");
    write(
        "WEB-INF/tags/row.tag",
        "<%@ taglib prefix='ui' tagdir='/WEB-INF/tags' %><%@ attribute name='text' %><tr><ui:field label='${text}'/><c:if test='${more}'><ui:row text='${text}'/></c:if>");
    write(
        "WEB-INF/my.tld",
        """
        <taglib><tag><name>box</name><attribute><name>title</name><rtexprvalue>true</rtexprvalue></attribute>
        <attribute><name>label</name></attribute></tag>
        <tag><name>raw</name><body-content>tagdependent</body-content></tag></taglib>""");
  }

  /** Extracts one page, sees that a second run changes nothing, and returns its body. */
  private String extract(String body) throws IOException {
    Path page = write("p.jsp", HEAD + body);
    report = run("extract", "--write", "--lang", "en");
    assertThat(exitCode).as(report).isZero();
    assertThat(run("extract", "--lang", "en")).as(body).contains("Files to change: 0");
    return Files.readString(page).split("<body>\n", 2)[1];
  }

  private Map<String, String> texts() throws IOException {
    Path file = webapp.resolve("WEB-INF/i18n/messages/en.json");
    return Files.exists(file)
        ? new JsonMapper()
            .readValue(file.toFile(), new TypeReference<LinkedHashMap<String, String>>() {})
        : Map.of();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      <p>Read the <a href=x>rules</a> first, ${member} => Read the <link>rules</link> first, ${member}
      <script><!-- write('<script></script>') --></script >After one<script><!-- a </script>After two => After one ; After two
      <script>alert("Caf\\351 closed")</script><span class=icon title=Delete></span> => Café closed ; Delete
      <p>Sent <% out.print(name); %> to you => Sent ${name} to you
      <input type=button value=Send onclick="this.value = wait"> => Send
      <p><font><b>Wrapped twice</b></font> => Wrapped twice
      <a>Home</a> | <a>About us</a> - <a>edit</a> <a>delete</a> => Home ; About us ; edit ; delete
      <p>${n} <a>new messages</a> => ${value} <link>new messages</link>
      <p><b>${order.count}</b> items for <%= user.getName() %> => ${orderCount} items for ${name}
      <p><i class=icon></i> Save <span>*</span> => Save
      <td>Name: <b>${name}</b><td>Dr. ${name} => Name: ; Dr. ${name}
      <p>One line.<br>Another<br>goes on<br> and on => One line. ; Another<br/>goes on<br/>and on
      <p>Fruit:<br>apples<br>pears => Fruit: ; apples ; pears
      <p>Every <input name=d> days <input type=checkbox> or never => Every <input/> days ; or never
      <td>From:&nbsp;&nbsp;&nbsp;To: => From: ; To:
      <option value=0>--Choose--</option><my:box title='*Needed'/> => Choose ; Needed
      <p>Mail <a href=x>help@example.org</a> or run <code>ls</code> => Mail ${link} or run ${code}
      <p title='Hi {{user}}'>Hello {{ user.name }} => Hi ${user} ; Hello ${name}
      <p>Use {0}, \\${x} and &lt;b&gt; for <b>bold</b> => Use \\{0}, \\${x} and <b> for <b2>bold</b2>
      <p>See <html:link action='x'>the list</html:link> here => See <link>the list</link> here
      <p>Status: <c:choose><c:when test='${a}'>on</c:when><c:otherwise>off</c:otherwise></c:choose> => Status: ; on ; off
      <p><% if (a) { %>Yes<% } else { %>No<% } %> => Yes ; No
      <h2><c:if test='${a}'>New </c:if>Owner</h2> => New Owner ; Owner
      <P TITLE=Tip>Old <B>style<P>Next => Tip ; Old <b/>style ; Next
      <p translate=no>Brand<p>Words <span class=notranslate>Brand</span> here => Words ${name} here
      <textarea placeholder='Say it'></textarea> => Say it
      <a href="javascript:alert('Two\\nlines')"></a><script>alert("Error: " + cause)</script> => Two\\nlines ; Error:
      <ui:row text='Passed on'/><my:box title='A box'/><html:submit value='Send'/> => Passed on ; A box ; Send
      <ui:old note='Printed by Java'/> => Printed by Java
      <content tag="title">Your orders</content><p class=active>active => Your orders ; active
      <a @click="confirm('Really?')"></a> => Really?
      <p>Is it <b>true</b>? => Is it <b>true</b>?
      <my:put name='body'><p>In a layout</p></my:put> => In a layout
      <p>每<input name=n>天重复<select></select>次<input type=submit> => 每<input/>天重复<select/>次
      <p>Wiederhole alle <input name=n> Tage => Wiederhole alle <input/> Tage
      <p>用户名<input>密码<input><input type=submit><p>Name <input> Alter <input> => 用户名 ; 密码 ; Name ; Alter
      <p>电话<input><span>必填</span><p>邮箱：<input>必填 => 电话 ; 必填 ; 邮箱：
      <td>姓&nbsp;&nbsp;名：<td>首页&nbsp;&nbsp;关于 => 姓\u00a0\u00a0名： ; 首页 ; 关于
      <p>欢迎光临，<br>请先登录<p>共${n}条（第${page}页） => 欢迎光临，<br/>请先登录 ; 共${value}条（第${page}页）
      <h2><c:if test='${a}'>新</c:if>主人</h2> => 新主人 ; 主人
      <meta name=description content='Best teas'><a data-confirm='Really?' aria-description=more></a> => Best teas ; Really? ; more
      <jsp:include page='WEB-INF/head.jsp'><jsp:param name='title' value='Orders'/><jsp:param name='note' value='Open'/></jsp:include> => Orders ; Open
      <p>Status: ${a ? '成功' : (b ? 'Tom &amp; Co' : c)} => Status: ; 成功 ; Tom & Co
      """)
  void takesWholeSentences(String page, String expected) throws IOException {
    extract(page);
    assertThat(String.join(" ; ", texts().values()).replace("\n", "\\n")).isEqualTo(expected);
    assertThat(report).doesNotContain("Left as");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      Hi <c:out value="${user.name}"/> => <i18n:label term="p.hi" name="${user.name}"/>
      Hi ${fn:escapeXml(key)} => <i18n:label term="p.hi" theKey="${key}"/>
      Hi ${who} => <i18n:label term="p.hi"><i18n:param name="who">${who}</i18n:param></i18n:label>
      Hi ${who}! => <i18n:label term="p.hi"><i18n:param name="who" trim="false">${who}</i18n:param></i18n:label>
      <img alt=Other> => <img alt="<i18n:label term='p.otherText'/>">
      <option>Tom &amp; "Co" => <option value="Tom &amp; &quot;Co&quot;"><i18n:label term="p.tomCo"/>
      <html lang="en-US" dir=ltr> => <html lang="${i18n.lang}" dir=${i18n.dir}>
      ${s == 'ok' ? 'Saved' : ''} => ${s == 'ok' ? i18n.t('p.saved') : ''}
      <c:out value="${a ? 'On' : b}"/> => <c:out value="${a ? i18n.text('p.on') : b}"/>
      <% if (a) out.println("Saved"); %> => <% if (a) { %><i18n:label term="p.saved"/><% out.println(); } %>
      <% out.println("<td>Sum<td>" + n); %> => <% out.print("<td>"); %><i18n:label term="p.sum"/><% out.print("<td>" + n); out.println(); %>
      <% out.write("Left<td>Right"); %> => <% %><i18n:label term="p.left"/><% out.print("<td>"); %><i18n:label term="p.right"/><% %>
      <ui:field label="Café "/> => <ui:field label="${i18n.t('p.cafe')} "/>
      <html:link onclick="return confirm('Sure?')"/> => <html:link onclick="return confirm('${i18n.js('p.sure')}')"/>
      <c:set var="i18n"/><my:box title='Box'/> => <c:set var="i18n"/><my:box title='<%= org.jspi18n.web.I18n.translator(request).text("p.box") %>'/>
      """)
  void writes(String page, String expected) throws IOException {
    assertThat(extract(page)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      <input type=submit name=do value=Delete> => sends this button's caption
      <html:submit property='do'>Delete</html:submit> => sends this button's caption
      <select><option>Room ${n}</select> => sends this option's text
      <html:option>Large</html:option> => sends this option's text
      <input type=button value=Show onclick="if (this.value == 'Show') open()"> => a script compares
      <p>You <% if (a) { %>may<% } else { %>may not<% } %> enter => cuts this sentence: You / may / may not / enter
      <p>One item<c:if test='${many}'>s</c:if> left => cuts this sentence
      <p>${n} <c:choose><c:when test='${one}'>item</c:when><c:otherwise>items</c:otherwise></c:choose> => cuts this sentence
      <p>Found ${n} ${n == 1 ? 'item' : 'items'} => cuts this sentence
      <p>Total <% int sum = 1; %><%= sum %> items => cuts this sentence
      <p>Call <%@ include file='phone.jspf' %> for help => cuts this sentence
      <p><% if (a) %>Only this line => cuts this sentence
      <% String error = "Please try again."; %> => prose in Java or EL: Please try again.
      <p>${n} ${one ? 'row' : 'rows'} => prose in Java or EL: rows
      <p>${on ? 'Shown' : ''}<script>if (p.innerText == 'Shown') go()</script> => prose in Java or EL: Shown
      <p><%= on ? "Active" : "" %> => prose in Java or EL: Active
      <% String fault = "用户名不能为空"; %> => prose in Java or EL: 用户名不能为空
      <% if (a) { %><% erro = "senha incorreta"; %> => prose in Java or EL: senha incorreta
      <% } else { note("Only " + n + " left"); } %> => Only ${value} left
      <%! String state() { return "Not sent"; } %> => prose in Java or EL: Not sent
      <% broken(("Please try again."; %> => prose in Java or EL: Please try again.
      <my:box title='<%= "Your box" %>'/> => prose in Java or EL: Your box
      <% out.print("Sent to " + name); %> => Sent to ${name}
      <p><% if (ajax) { out.print("Saved it"); return; } %> => Saved it
      <p><% out.print("success"); out.print("<select><option>Large</select>"); %> => Large
      <% out.print("<script>"); out.print("alert('Saved it')"); %> => Saved it
      <script>tip.innerHTML = "<b>请输入密码</b>";</script> => prose in a script: 请输入密码
      <script>q = /['"]/g; show(n + " rows of " + all.length)</script> => prose in a script: … rows of …
      <script type=text/template><h2>Your rows</h2></script> => prose in a script: Your rows
      <table data-options="title:'订单列表',fit:true"> => prose in a script: 订单列表
      <textarea>Default</textarea> => data or code: Default
      <input value='Some words'> => a form may read this attribute: Some words
      <a href='in.jsp?note=Session has expired'></a> => Session has expired
      <my:put name='title' value='Orders'/> => a program may read what this tag is given: Orders
      <my:put name='title'>Orders</my:put> => a program may read what this tag is given: Orders
      <my:select list="{'Male','Female'}"/> => Female
      <jsp:include page='WEB-INF/reads.jsp'><jsp:param name='title' value='Orders'/></jsp:include> => a program may read what this tag is given: Orders
      <a data-confirm='Sure?'></a><script>$('[data-confirm="Sure?"]')</script> => a script compares
      <script>box.innerHTML = "Nothing was found";</script> => prose in a script
      <script>confirm("Delete " + name + "?")</script> => puts this message together
      <script>alert('Hi <%= escapeJavaScript(name) %>')</script> => a second time
      <ui:field title='Main field'/> => a program may read
      <c:set var='state' value='Not sent'/><p>${state}<c:if test='${state == other}'/> => a program may read
      <my:box label='Fixed'/> => not known to take an expression
      <td <% if (a) { %>class="a"><% } else { %>class="b"><% } %> => looks like code
      <img title='header=[Some help] fade=[on]'> => looks like code
      <p>&lt;Context path="/shop"/&gt; => looks like code
      <% out.print("<script>"); %> if (typeof shown != 'string') { next => looks like code
      <input type=button value=Open onclick="if ('Open' == this.value) go()"> => a script compares
      <input type=button value=Shut><script>if ('Shut' == b.value) go()</script> => a script compares
      <input type=button value=Close><script>switch (b.value) { case 'Close': }</script> => a script compares
      <input type=button value='Save it'><script>$('input[value="Save it"]')</script> => a script compares
      <input type=button value='In a file'> => a script compares
      <input value='Search here' title='Search here'> => a script compares
      <input type=button value=Delete onclick="form.op.value = this.value"> => compares or reads
      <span id=page title=CreateGroup></span> => shows nothing
      <select><option <c:if test='${a}'>value=2</c:if>>Maybe</select> => sends this option's text
      <p>Importing rows <% out.flush(); %> is done => cuts this sentence
      <p>Sent <% dispatcher.include(request, response); %> to you => cuts this sentence
      <p>Sent <% writer.print(name); %> to you => cuts this sentence
      <p>There are <% String names[] = all; %><%= names.length %> rows => cuts this sentence
      <p>There are <% int a, b; %> rows => cuts this sentence
      <p>We have <jsp:useBean id='n' class='N'/><%= n %> things => cuts this sentence
      <content tag="menu"> Orders </content> => a key for the page's layout
      <li><i class="fa glyph-sun"></i> fa glyph-sun => a CSS class
      <p>Type $t(foo) to refer => looks like code
      <p>Saved in C:\\<%= folder %> => backslash
      <p>Words<c:if test='${a}'> => tags do not nest
      """)
  void leavesAndLists(String page, String reason) throws IOException {
    assertThat(extract(page)).isEqualTo(page);
    assertThat(report).contains("Left as they are:\np.jsp:2: ", reason);
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      delimiterString = " => ",
      textBlock =
          """
      <pre>rm -r <b>old_files</b></pre><code>more words</code><style>a { font: Gill Sans }</style>
      <script>html = '</SCRIPT'; html += '><b>' + rest; var more = other</script>
      <script><!-- write('<script src=a></script>'); var more = other //--></script>
      <!-- Some words --><%-- Some words --%><script>/* alert("Hi there") */ var a = "main menu"</script>
      <p>&copy; 2004 * x<td>http://example.org<td>user_name<td>report.pdf<td>A003A
      <input type=hidden value='Some words'><meta content='Some words'><a data-tooltip=top class='${a ? "wide box" : ""}'></a>
      <script>$('ul li').addClass('wide box').on('swipe tap'); console.log('出错了'); f.style.fontFamily = '宋体'</script>
      <c:if test="${state == 'Not sent'}"/><% String s = "Could not load it."; log.warn(s); %>
      <link rel=stylesheet title='High contrast'><div translate=no><div></div><img alt='Some words'></div>
      <c:url var='u' value='x'><c:param name='a'>word</c:param></c:url><my:raw>word</my:raw>
      <span hidden>true</span><p><i class=material-icons>home</i><my:box label="%{getText('a.b')}"/>
      <% log.info("Could not load it."); run("Select name from Users"); %>
      """)
  void passesOverWhatIsNoText(String page) throws IOException {
    assertThat(extract(page)).isEqualTo(page);
    assertThat(report).contains("Texts taken: 0. Left for a person: 0.");
  }

  @Test
  void aLineEndIsNoSpaceBetweenChineseCharactersButIsInKorean() throws IOException {
    extract("<p>三个工作日内\r\n  处理，\n谢谢 光临<p>주문\n목록");
    assertThat(texts().values()).containsExactly("三个工作日内处理，谢谢 光临", "주문 목록");
  }

  @Test
  void takesAPluralMadeByHandAndSaysSo() throws IOException {
    extract("<p>${n} item(s) found");
    assertThat(texts()).containsOnlyKeys("p.itemFound");
    assertThat(report).contains("p.jsp:2: a plural made by hand");
  }

  @Test
  void namesTermsByPageAndFirstWordsAndGivesOneTextOneTerm() throws IOException {
    write("WEB-INF/jsp/admin/user-list.jsp", HEAD + "<p>Привет, мир");
    extract("<p>2. Do you want to save it?<p>Do you want to save them?<p>Name<p>Name:<p>Name");
    assertThat(texts().keySet())
        .containsExactly(
            "admin.userList.privetMir",
            "p.doYouWantToSave",
            "p.doYouWantToSaveThem",
            "p.name",
            "p.name2");
  }

  /** Whatever the soup, the tags that are written nest, and a second run finds nothing. */
  @Test
  void settlesInOneRun() throws IOException {
    List<String> pieces =
        List.of(
            "Some",
            "more words",
            ".",
            ":",
            " ",
            " ",
            " ",
            "&nbsp;",
            "|",
            "<b>",
            "</b>",
            "<a title='Tip ${x}'>",
            "</a>",
            "<br>",
            "<p>",
            "<input>",
            "<select>",
            "<option>",
            "</select>",
            "${x}",
            "<%= y %>",
            "<c:out value='${z}'/>",
            "<c:if test='${t}'>not </c:if>",
            "<% if (a) { %>",
            "<% } %>",
            "<% out.println(\"<td>Cell</td>\" + y); %>",
            "${t ? 'Yes' : 'No'}",
            "<c:out value=\"${t ? 'On' : 'Off'}\"/>",
            "中文",
            "<%-- c --%>",
            "<code>",
            "</code>",
            "<",
            "\"");
    Random random = new Random(16);
    for (int page = 0; page < 400; page++) {
      StringBuilder soup = new StringBuilder(HEAD);
      random.ints(14, 0, pieces.size()).forEach(i -> soup.append(pieces.get(i)));
      write("soup/" + page + ".jsp", soup.toString());
    }
    extract("");
    assertThat(texts()).hasSizeGreaterThan(100);
    assertThat(run("check")).contains("Errors: 0. Warnings: 0.", "Hard-coded texts: 0");
  }
}
