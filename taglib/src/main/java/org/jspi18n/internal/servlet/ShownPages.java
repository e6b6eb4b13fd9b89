package org.jspi18n.internal.servlet;

/**
 * Remembers the addresses that have answered a GET with a switcher, and so can be linked to. It
 * holds one hash in each slot, so it cannot grow, and may forget.
 */
final class ShownPages {
  private static final int SLOTS = 16_384;

  /** Racing threads may each fill a slot, and either will do. */
  private final int[] hashes = new int[SLOTS];

  void add(Address address) {
    hashes[slotOf(address)] = hashOf(address);
  }

  boolean contains(Address address) {
    return hashes[slotOf(address)] == hashOf(address);
  }

  /** Never 0, which an empty slot holds. */
  private static int hashOf(Address address) {
    return address.toString().hashCode() | Integer.MIN_VALUE;
  }

  private static int slotOf(Address address) {
    return Math.floorMod(hashOf(address), SLOTS);
  }
}
