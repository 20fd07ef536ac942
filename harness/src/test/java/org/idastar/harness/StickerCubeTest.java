package org.idastar.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.idastar.engine.Domain;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A public PSVN file of the cube's 48 stickers must give the lengths that the built-in cube gives. */
@Tag("large")
class StickerCubeTest {
    private static final Path SHARED = Path.of(System.getProperty("project.root"), "..", "shared", "formats", "psvn");

    /** The faces that each facelet's cubie lies on, its own first, in the usual order of facelets. */
    private static final String FACELETS = """
            ULB UB UBR UL U UR ULF UF UFR  RUF RU RUB RF R RB RDF RD RDB  FUL FU FUR FL F FR FDL FD FDR
            DFL DF DFR DL D DR DBL DB DBR  LUB LU LUF LB L LF LDB LD LDF  BUR BU BUL BR B BL BDR BD BDL""";

    @TempDir
    Path folder;

    private static String place(String name) {
        return name.charAt(0) + name.chars().sorted().boxed().toList().toString();
    }

    /** The file's first rule names each position after its sticker's place; a colour is its face in the goal. */
    private static String facelets(Domain stickers, List<String> names, byte[] state) {
        List<String> places = names.stream().map(StickerCubeTest::place).toList();
        Map<Byte, String> faceOfColour = new HashMap<>();
        for (int p = 0; p < state.length; p++) {
            faceOfColour.put(stickers.goal()[p], names.get(p).substring(0, 1));
        }
        return Stream.of(FACELETS.split("\\s+"))
                .map(name -> name.length() == 1 ? name : faceOfColour.get(state[places.indexOf(place(name))]))
                .collect(Collectors.joining());
    }

    @Test
    void givesTheBuiltInLengths() throws IOException {
        Path file = SHARED.resolve("rubik3Sticker.psvn");
        Assumptions.assumeTrue(Files.exists(file), "../shared is absent");
        String firstRule = Files.readAllLines(file).stream()
                .filter(line -> line.contains("=>"))
                .findFirst()
                .orElseThrow();
        List<String> names = List.of(firstRule.replace("=>", "").strip().split("\\s+"));
        Puzzle stickers = Puzzle.named(file.toString());
        Puzzle cube = Puzzle.named("cube");

        try (Store store = Store.open(folder)) {
            Search builtIn = store.search(cube.domain(), store.heuristic(cube.domain(), "edges(6)"));
            Search psvn = store.search(stickers.domain(), store.heuristic(stickers.domain()));
            List<byte[]> starts = stickers.states(SHARED.resolve("rubik3.d010.states"));
            assertThat(starts).hasSize(10);
            for (byte[] start : starts) {
                int length = builtIn.solve(cube.state(facelets(stickers.domain(), names, start)))
                        .cost();
                assertThat(psvn.solve(start).cost()).isEqualTo(length);
            }
        }
    }
}
