package org.idastar.engine.internal.cube;

import java.util.List;

/** States as 54 letters: the faces in the order U R F D L B, each in reading order as the usual net shows it. */
final class Facelets {
    private static final int COUNT = 54;

    /** For each face, its neighbours above, to the left, to the right and below. */
    private static final List<String> NEIGHBOURS = List.of("BLRF", "UFBD", "ULRD", "FLRB", "UBFD", "URLD");

    private Facelets() {}

    /** The facelet on the first of {@code faces}, which name a location. */
    private static int facelet(String faces) {
        int face = Cube.FACES.indexOf(faces.charAt(0));
        int facelet = 9 * face + 4;
        for (int i = 1; i < faces.length(); i++) {
            facelet += 2 * NEIGHBOURS.get(face).indexOf(faces.charAt(i)) - 3;
        }
        return facelet;
    }

    static String format(byte[] state) {
        char[] letters = new char[COUNT];
        for (int face = 0; face < Cube.FACES.length(); face++) {
            letters[9 * face + 4] = Cube.FACES.charAt(face);
        }
        for (CubieKind kind : CubieKind.values()) {
            for (int cubie = 0; cubie < kind.count(); cubie++) {
                for (int side = 0; side < kind.sides(); side++) {
                    int location = kind.twisted(state[kind.offset() + cubie], side);
                    letters[facelet(kind.locationName(location))] =
                            kind.names().get(cubie).charAt(side);
                }
            }
        }
        return new String(letters);
    }
}
