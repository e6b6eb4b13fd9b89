package org.jspi18n.tools.dictionary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.load.syntax.SourceNode;

/** A key and its value in a file that is being edited: as it is typed, changed, or new. */
final class Member {
  private final @Nullable Member parent;
  private final String key;
  private final @Nullable SourceNode node;
  private final List<Member> typed = new ArrayList<>(0);
  private final List<Member> added = new ArrayList<>(0);
  private final Map<String, Member> byKey = new HashMap<>(0);

  /** The new texts; none if it keeps its value, or is to be an object. */
  private List<String> texts = List.of();

  private boolean removed;
  private boolean rewritten;
  private @Nullable Member anchor;

  /** One without a node is new. */
  Member(@Nullable Member parent, String key, @Nullable SourceNode node) {
    this.parent = parent;
    this.key = key;
    this.node = node;
    for (SourceNode child : node == null ? List.<SourceNode>of() : node.children()) {
      Member member = new Member(this, child.key(), child);
      typed.add(member);
      byKey.put(child.key(), member);
    }
  }

  @Nullable Member parent() {
    return parent;
  }

  String key() {
    return key;
  }

  boolean isNew() {
    return node == null;
  }

  SourceNode node() {
    return Objects.requireNonNull(node);
  }

  /** The members or items that the file has in it. */
  List<Member> typed() {
    return typed;
  }

  List<Member> added() {
    return added;
  }

  @Nullable Member child(String name) {
    return byKey.get(name);
  }

  /** Adds a member after one that is typed; null puts it first. */
  Member add(String name, @Nullable Member after) {
    Member member = new Member(this, name, null);
    member.anchor = after;
    added.add(member);
    byKey.put(name, member);
    return member;
  }

  @Nullable Member anchor() {
    return anchor;
  }

  List<String> texts() {
    return texts;
  }

  void set(List<String> newTexts) {
    texts = newTexts;
    removed = false;
    rewritten = true;
  }

  void remove() {
    removed = true;
  }

  boolean isRemoved() {
    return removed;
  }

  /** Whether its typed value gives way to new texts, or to an object of the added members. */
  boolean isRewritten() {
    return rewritten;
  }

  boolean isObject() {
    return texts.isEmpty()
        && !removed
        && (node == null || rewritten || node.shape() == SourceNode.Shape.OBJECT);
  }

  /** Whether it holds no text, so that any value may take its place. */
  boolean isVacant() {
    if (removed || !texts.isEmpty() || !added.isEmpty()) {
      return removed;
    }
    return node == null
        || (node.shape() != SourceNode.Shape.SCALAR && typed.stream().allMatch(Member::isVacant));
  }

  /** Makes a vacant one an object with no members. */
  void makeObject() {
    set(List.of());
    byKey.clear();
  }
}
