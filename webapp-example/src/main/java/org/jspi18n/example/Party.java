package org.jspi18n.example;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAdjusters;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The party and who is coming, in memory. */
public final class Party {
  private static final int SEATS = 40;
  private static final ZoneId ZONE = ZoneId.of("Europe/Lisbon");

  private final List<Guest> guests = new CopyOnWriteArrayList<>();
  private final ZonedDateTime start =
      LocalDate.now(ZONE)
          .plusWeeks(2)
          .with(TemporalAdjusters.next(DayOfWeek.SATURDAY))
          .atTime(19, 30)
          .atZone(ZONE);

  /** Adds a guest and returns their place among the replies; 0 if there are too few seats left. */
  synchronized int add(Guest guest) {
    if (guest.getSeats() > getSeatsLeft()) {
      return 0;
    }
    guests.add(guest);
    return guests.size();
  }

  public List<Guest> getGuests() {
    return Collections.unmodifiableList(guests);
  }

  /** The names of the last three to reply. */
  public List<String> getLatest() {
    List<String> names = guests.stream().map(Guest::getName).toList();
    return names.subList(Math.max(0, names.size() - 3), names.size());
  }

  public int getSeatsTaken() {
    return guests.stream().mapToInt(Guest::getSeats).sum();
  }

  public int getSeatsLeft() {
    return SEATS - getSeatsTaken();
  }

  public ZonedDateTime getStart() {
    return start;
  }

  public BigDecimal getPrice() {
    return new BigDecimal("12.50");
  }

  public List<String> getDishes() {
    return Guest.DISHES;
  }
}
