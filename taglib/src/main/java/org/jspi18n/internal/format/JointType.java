package org.jspi18n.internal.format;

/** The word before the last item of a list. */
public enum JointType {
  AND,
  OR,
  NONE
}
