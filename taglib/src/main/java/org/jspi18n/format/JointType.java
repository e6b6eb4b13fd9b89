package org.jspi18n.format;

/** The word before the last item of a list. */
public enum JointType {
  AND,
  OR,
  NONE
}
