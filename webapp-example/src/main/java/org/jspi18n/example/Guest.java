package org.jspi18n.example;

import java.util.List;

/** One reply to the invitation. A bean, so that EL can read it. */
public final class Guest {
  static final List<String> DISHES = List.of("savoury", "sweet", "drinks");

  private final String name;
  private final int seats;
  private final String dish;

  Guest(String name, int seats, String dish) {
    this.name = name;
    this.seats = seats;
    this.dish = dish;
  }

  public String getName() {
    return name;
  }

  public int getSeats() {
    return seats;
  }

  public String getDish() {
    return dish;
  }
}
