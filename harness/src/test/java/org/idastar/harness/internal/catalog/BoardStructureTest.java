package org.idastar.harness.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.idastar.harness.internal.start.InputRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Brackets, slashes, rows, sizes and names bind, and nothing is left unaccounted for. */
class BoardStructureTest {
    private static final String BOARD = "1 2 3 4 0 6 7 5 8";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2 3 4 None 6 7 5 8",
                "[[1,2,3],[4,\"\",6],[7,5,8]]",
                "[[1,2,3],[4,' ',6],[7,5,8]]",
                "1,2,3,4,,6,7,5,8",
                "1,2,3~4,,6~7,5,8",
                "|1|2|3|~|4| |6|~|7|5|8|",
                "1 2 3~4   6~7 5 8",
                "1\t2\t3~4\t\t6~7\t5\t8",
                "array([[ 1.,  2.,  3.],~ [ 4., nan,  6.],~ [ 7.,  5.,  8.]])",
                "[~ 1,~ 2,~ 3,~ 4,~ null,~ 6,~ 7,~ 5,~ 8~]",
                "{'id': 'a', 'board': ((1,2,3),(4,None,6),(7,5,8)), 'ok': True}",
                "{\"state\":[\"1 2 3\",\"4 0 6\",\"7 5 8\"]}",
                "id,state~a,\"1 2 3~4 0 6~7 5 8\"",
                "id,state~a,\"1,2,3,4,,6,7,5,8\"",
                "123406758,\"D R\"",
                "1.0e+00 2.0e+00 3.0e+00 4E+00 0.0e+00 6.0e+00 7.0e+00 5.0e+00 8.0e+00",
                "1 2 3 4 0 6 7 5 8 -> 2"
            })
    void readsOneBoard(String text) {
        assertThat(Reads.states(Reads.lines(text))).containsExactly(BOARD);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
        1,#REF!,2,3,4,0,6,7,5,8~2,1,2,3,4,0,6,7,5,8 => line 1: '#REF!' is not a tile
        [[[None,2],[3,1]],[[None,1],[3,None]]] => line 1: the list has 'None' in a row
        3 2 None foo~2 1 None 3 => line 1: 'foo' is not a tile
        1 2 3 4 ? 6 7 5 8 => line 1: '?' is not a tile
        1 2 3 4 # 6 7 5 8 => line 1: '#' is not a tile
        [[1,2,3],[4,foo,6],[7,5,8]] => line 1: 'foo' is not a tile
        foo 7 8~1 2 3~4 5 0 => line 1: 'foo' is not a tile
        [[1,2,3],[4,5,0],[6,7]] => line 1: the board is ragged: its rows have 3, 3, 2 cells
        [[1,2,3],[4,5,0],6,7,8] => line 1: the board is ragged
        [[1,2,3,0],[4]] => line 1: the board is ragged
        1 2 3/4 5 0/6 7 => line 1: the board is ragged
        1 2 3/4 5 6/7 8 0 9 => line 1: the board is ragged
        1 2 3 4 0 6 7 5 : 8 => line 1: the board is ragged
        1 2 3~4 6~7 5 8 => line 2: a row of this board has 3 cells, and this line has 2
        ~[[1,2,3],~[4,5,0] => line 2: a bracket that opens here is not closed
        [1,2,3,4,5,6,7,8,0,5] => line 1: the board has 5 more than once
        1,2,3~4,,6~7,0,8 => line 2: a row of this board has 3 cells
        3~1 2 3~4 5 0 => line 1: 3 is neither the size (3x2)
        Size: 4~1 2 3~4 0 6~7 5 8 => line 2: the size is given as 4x4
        {"size":4,"tiles":[0,1,2,3,4,5,6,7,8]} => line 1: the size is given as 4x4
        {"state":"1 2 3 4 0 6 7 5 8 5"} => line 1: a board of this kind has 9 numbers, and this line has 10
        {"state":[0,1,2,3]}~{"id":2,"state":null} => line 2: the object has no field "state"
        {"state":[0,1,2,3]}~{"state":[1,2 => line 2: this is not JSON
        [[0,1,2],[3,4,5]]~[[0,1],[2,3],[4,5]] => line 2: the board is 2 wide and 3 high
        123456708 123456780 => line 1: the line holds more than one board
        state,goal~123456708,blank-last~123456708,blank-first => line 3: a second goal
        state,goal~123456708,blank-last~123456708, => line 3: this row has no goal
        """)
    void refusesWithTheLineAndTheCause(String text, String message) {
        assertThat(Reads.refusal(Reads.lines(text))).startsWith("f.txt, " + message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[[0,1,2],[3,4,5]]",
                "0 1 2/3 4 5",
                "0 1 2; 3 4 5",
                "0 1 2~3 4 5",
                "(3x2)0 1 2 3 4 5",
                "3x2~0 1 2 3 4 5",
                "{\"rows\":2,\"cols\":3,\"tiles\":[0,1,2,3,4,5]}",
                "width,height,state~3,2,0 1 2 3 4 5"
            })
    void theShapeThatTheTextShowsBinds(String text) {
        assertThat(Reads.read(Reads.lines(text)).domainOption()).isEqualTo("3x2");
        assertThat(Reads.refusal(Reads.lines(text).domain("2x3"))).contains("which is --domain 3x2, not 2x3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,start,Goal State~a,123406758,123456780",
                "Start: 1 2 3 4 0 6 7 5 8~Goal: 1 2 3 4 5 6 7 8 0",
                "8~-1~1 2 3~4 0 6~7 5 8",
                "Goal: blank-last~123406758",
                "int start[3][3] = {{1,2,3},{4,0,6},{7,5,8}};~int goal[3][3] = {{1,2,3},{4,5,6},{7,8,0}};",
                "{\"boards\":[[1,2,3,4,0,6,7,5,8]],\"goal\":[1,2,3,4,5,6,7,8,0]}",
                "[{\"start\":\"123/406/758\",\"target\":[1,2,3,4,5,6,7,8,0]}]"
            })
    void usesTheGoalThatTheFileGives(String text) {
        Instances input = Reads.read(Reads.lines(text));
        assertThat(Reads.states(input)).containsExactly(BOARD);
        assertThat(input.goalOption()).isEqualTo("blank-last");
        assertThat(Reads.refusal(Reads.lines(text).goal("spiral"))).contains("states the goal blank-last");
    }

    @Test
    void readsAListTooLongToLookAtWhole() {
        String list = "[~" + "  [[1, 2, 3],~   [4, 0, 6],~   [7, 5, 8]],~".repeat(2000) + "]";
        assertThat(Reads.states(Reads.lines(list))).hasSize(2000).containsOnly(BOARD);
        assertThat(Reads.refusal(Reads.lines(list.substring(0, list.length() - 1))))
                .contains("line 1: a bracket that opens here is not closed");
    }

    @Test
    void idsKeepTheirText() {
        assertThat(Reads.ids(
                        Reads.lines("{\"id\":1.50,\"state\":[0,1,2,3]}~{\"ID\":\"l’été – 2×2\",\"state\":[0,1,2,3]}")))
                .containsExactly("1.50", "l’été – 2×2");
        assertThat(Reads.ids(Reads.lines("{\"easy\":[0,1,2,3],\"hard\":\"0 1 2 3\"}")))
                .containsExactly("easy", "hard");
        assertThat(Reads.ids(Reads.lines("run/3: " + BOARD + "~2025-01-08: " + BOARD)))
                .containsExactly("run/3", "2025-01-08");
    }

    @Test
    void namesTheGoalThatABoardIsFarNearerTo() {
        assertThat(Reads.notices(Reads.lines(BOARD))).last().asString().contains("far nearer", "--goal blank-last");
        assertThat(Reads.notices(Reads.lines("1 2 3 4 5 6 7 8 9 10 11 12 13 15 14 0")))
                .last()
                .asString()
                .contains("--goal blank-last, but cannot reach it");
        assertThat(Reads.refusal(Reads.lines("1 2 3 4 5 6 7 8 9 10 11 12 13 14 0 15")))
                .contains("solvable with --goal blank-last");
        for (InputRequest.Builder request : List.of(
                Reads.lines(BOARD).goal("blank-first"),
                Reads.lines("1 4 2 3 0 5 6 7 8"),
                Reads.lines("8 6 7 2 5 4 3 0 1").goal("blank-last"))) {
            assertThat(Reads.notices(request)).noneMatch(notice -> notice.contains("nearer"));
        }
    }
}
