package org.jspi18n.example;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.jspi18n.web.I18n;

/** Shows the site's three pages, and takes replies. */
public final class PartyServlet extends HttpServlet {
  private static final int LONGEST_NAME = 60;

  private final Party party = new Party();

  @Override
  public void init() {
    getServletContext().setAttribute("party", party);
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws ServletException, IOException {
    String page =
        switch (request.getServletPath()) {
          case "/reply" -> "reply";
          case "/evening" -> "evening";
          default -> "guests";
        };
    request.setAttribute(
        "source", PageSource.of(page, I18n.translator(request).lang(), getServletContext()));
    request.getRequestDispatcher(PageSource.jspOf(page)).forward(request, response);
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws ServletException, IOException {
    String name = parameter(request, "name");
    String seats = parameter(request, "seats");
    String dish = parameter(request, "dish");
    if (name.isEmpty() || name.length() > LONGEST_NAME) {
      refuse("name", request, response);
    } else if (!seats.matches("[1-4]") || !Guest.DISHES.contains(dish)) {
      refuse("choice", request, response);
    } else {
      int place = party.add(new Guest(name, Integer.parseInt(seats), dish));
      if (place == 0) {
        refuse("full", request, response);
      } else {
        response.sendRedirect(request.getContextPath() + "/?place=" + place);
      }
    }
  }

  private void refuse(String reason, HttpServletRequest request, HttpServletResponse response)
      throws ServletException, IOException {
    request.setAttribute("error", reason);
    response.setStatus(HttpServletResponse.SC_BAD_REQUEST);
    doGet(request, response);
  }

  private static String parameter(HttpServletRequest request, String name) {
    return Objects.requireNonNullElse(request.getParameter(name), "").strip();
  }
}
