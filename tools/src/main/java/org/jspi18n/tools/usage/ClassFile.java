package org.jspi18n.tools.usage;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The constants of a compiled class, as section 4.4 of the JVM's specification lays them out.
 *
 * @param strings those of its code
 * @param others the names of types and members, and the values of annotations
 */
record ClassFile(List<String> strings, List<String> others) {
  private static final int MAGIC = 0xCAFEBABE;

  /**
   * Reads a class of any version of Java.
   *
   * @throws IOException if it is none
   */
  static ClassFile read(byte[] bytes) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    if (in.readInt() != MAGIC) {
      throw new IOException("it is no class");
    }
    in.skipNBytes(4);
    String[] texts = new String[in.readUnsignedShort()];
    BitSet isString = new BitSet();
    int index = 1;
    while (index < texts.length) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case 1 -> texts[index] = in.readUTF();
        case 8 -> isString.set(in.readUnsignedShort());
        case 7, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 3, 4, 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
        case 5, 6 -> in.skipNBytes(8);
        default -> throw new IOException("it has a constant of the unknown kind " + tag);
      }
      // A long or a double takes two places.
      index += tag == 5 || tag == 6 ? 2 : 1;
    }
    ClassFile constants = new ClassFile(new ArrayList<>(), new ArrayList<>());
    for (int i = 1; i < texts.length; i++) {
      if (texts[i] != null) {
        (isString.get(i) ? constants.strings : constants.others).add(texts[i]);
      }
    }
    return constants;
  }
}
