package org.lobsterpot.internal.graph.read.points;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lobsterpot.internal.core.model.BadInputException;
import org.lobsterpot.internal.core.model.NamedPoints;
import org.lobsterpot.internal.graph.read.plain.TableOptions;

class PointTableTest {
  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();
  private Boolean header;

  private String read(String text, DecimalMark mark, String... columns) throws IOException {
    Path file =
        Files.writeString(folder.resolve("points"), text.replace('↵', '\n').replace('→', '\t'));
    NamedPoints points =
        PointTable.read(
            file.toString(),
            new PointTable.Options(new TableOptions(List.of(columns), header), mark, false, false),
            notes::add);
    return IntStream.range(0, points.size())
        .mapToObj(i -> points.name(i) + "=" + points.point(i).x() + "/" + points.point(i).y())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x,y↵1,2↵3.5,-4e-3                     ¦ 0=1/2 1=3.5/-0.004
          Y,weight,ID,X↵1,9,a,2                 ¦ a=2/1
          id;x;y↵a;1,5;2↵b;1,234;−3             ¦ a=1.5/2 b=1.234/-3
          x,y↵"1,5","2,25"                      ¦ 0=1.5/2.25
          x;y↵1.234,5;1 000                     ¦ 0=1234.5/1000
          x→y↵1,234.5→1.234                     ¦ 0=1234.5/1.234
          x y↵1,5 2,5                           ¦ 0=1.5/2.5
          ,x (m),y (m)↵7,1,2                    ¦ 0=1/2
          "x" "y"↵"1" 5 6                       ¦ 0=5/6
          "id";"x";"y";"z"↵"a";1;2;30;          ¦ a=1/2
          `# x y in m↵# id x y↵1 5 6`           ¦ 1=5/6
          `# x and y↵5 6`                       ¦ 0=5/6
          Plot of x and y↵1 2 3 4 5             ¦ 0=3/5
          w,1,0↵x,3,0                           ¦ w=1/0 x=3/0
          id,x,y↵# 1,0,0↵b,1,1                  ¦ b=1/1
          id,x,y↵a,0,0↵"Total",1,1              ¦ a=0/0 Total=1/1
          `# y x↵1 2`                           ¦ 0=2/1
          x,y↵0.10000000000000000000001,0↵0.1,0 ¦ 0=0.10000000000000000000001/0 1=0.1/0
          Survey of 2024;;↵;;↵id;x;y↵a;1;2      ¦ a=1/2
          Plot of x and y↵x,y↵1,2               ¦ 0=1/2
          Plot of x and y in 2024↵x,y↵1,2       ¦ 0=1/2
          1,2↵3,4                               ¦ 0=1/2 1=3/4
          1,5 2,5↵3 4                           ¦ 0=1.5/2.5 1=3/4
          0,1↵0.5,1.0↵2.0,3.0                   ¦ 0=0.5/1.0 1=2.0/3.0
          ,0,1↵0,5,6↵1,7,8                      ¦ 0=5/6 1=7/8
          (0,1)↵(2.5,3)                         ¦ 0=0/1 1=2.5/3
          0,1↵2.5,3↵4,5                         ¦ 0=0/1 1=2.5/3 2=4/5
          0 -2↵2 3↵-1 -1                        ¦ 0=0/-2 1=2/3 2=-1/-1
          x y↵0 0↵2 3↵-1 -1                     ¦ 0=0/0 1=2/3 2=-1/-1
          0 1↵2 3                               ¦ 0=0/1 1=2/3
          My points↵2↵1 2↵3 4                   ¦ 0=1/2 1=3/4
          N=2↵1,2↵3,4                           ¦ 0=1/2 1=3/4
          (1, 2),↵(3, 4)                        ¦ 0=1/2 1=3/4
          | x | y |↵|---|---|↵| 1 | 2 |         ¦ 0=1/2
          My points↵a 1 2↵b 3 4                 ¦ a=1/2 b=3/4
          id,x,y↵#a,1,2↵b,3,4                   ¦ b=3/4
          """)
  void readsAndSaysHow(String text, String points) throws IOException {
    assertThat(read(text, null)).isEqualTo(points);
    assertThat(notes)
        .last()
        .asString()
        .contains("read as a table", points.split(" ").length + " point");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x,y↵1,2↵3,4↵1.0,2e0    ¦ line 4: repeats the point of line 2
          id,x,y↵a,1,2↵a,3,4     ¦ line 3: repeats the id 'a' of line 2
          x,y↵1,5,2,5            ¦ decimal commas need quotes
          x;y↵1,234;5            ¦ give --decimal
          x;y↵1.234;2,5          ¦ give --decimal
          x;y↵1.5;2,5            ¦ other numbers have a decimal comma
          x,y↵1,2↵NaN,3          ¦ line 3: x is 'NaN'
          x,y↵1,2↵3              ¦ line 3: y is missing
          x,y↵1,1e400            ¦ outside the range
          x,y↵                   ¦ no point follows
          ↵                      ¦ empty
          id,x↵1,2               ¦ no column y
          id,y↵1,2               ¦ found no columns x and y
          1,2,3↵4,5,6            ¦ found no columns x and y
          x,y,x↵1,2,3            ¦ two columns named 'x'
          id,x,y↵,-,-↵a,1,2      ¦ line 2: ',-,-' has no id
          id,x,y↵a\uFFFD,1,2     ¦ is not UTF-8
          id,x,y↵a,1,2↵Total,1,3 ¦ could sum the table up
          x,y↵m,m↵1,2            ¦ line 2: x is 'm'
          A,1,NA↵B,2,3           ¦ 'A,1,NA' is no point
          y_m,x_m↵1,2            ¦ --point-columns
          0,1↵2,3↵4,5            ¦ '0,1' could be a header
          0 1↵2.5 3↵4.5 5        ¦ '0 1' could be a header
          3 2↵0 0↵1 1↵5 1        ¦ a count line
          0 0↵1 1↵5 1↵-1 -1      ¦ could be an end mark
          0,0↵1,1↵-999.0,-999.0  ¦ could be an end mark
          3↵1 2↵3 4              ¦ '3' is a count line, but 2 points follow
          TYPE: TSP↵NODE_COORD_SECTION↵1 0 0 ¦ TSPLIB
          x,y↵9e100,0            ¦ outside the range
          """)
  void refusesWithTheCause(String text, String cause) {
    assertThatThrownBy(() -> read(text, null))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theOptionsSettleWhatTheFileLeavesOpen() throws IOException {
    assertThat(read("x;y↵1,234;5", DecimalMark.COMMA)).isEqualTo("0=1.234/5");
    assertThat(read("x;y↵1,234;5", DecimalMark.POINT)).isEqualTo("0=1234/5");
    assertThat(read("town,lat,lon↵Graz,47,15", null, "lon", "lat", "town")).isEqualTo("Graz=15/47");
    assertThatThrownBy(() -> read("x,y↵1,2", null, "x", "z")).hasMessageContaining("'x,z'");
    header = false;
    assertThat(read("0,1↵2,3↵4,5", null)).isEqualTo("0=0/1 1=2/3 2=4/5");
    header = true;
    assertThat(read("0,1↵2,3↵4,5", null)).isEqualTo("0=2/3 1=4/5");
    assertThat(read("lon,lat↵1,2↵3,5", null, "1", "2")).isEqualTo("0=1/2 1=3/5");
    assertThat(read("2↵1 2↵3 5", null)).isEqualTo("0=1/2 1=3/5");
    assertThat(read("3 2↵0 0↵1 1↵5 1", null)).isEqualTo("0=0/0 1=1/1 2=5/1");
  }

  @Test
  void aNumberIsAPlaceUnlessOnlyAHeadingFitsIt() throws IOException {
    assertThat(read("town,lat,lon↵Graz,47,15", null, "3", "2", "1")).isEqualTo("Graz=15/47");
    assertThat(read("town,lat,lon↵Graz,47,15", null, "lon", "lat", "1")).isEqualTo("Graz=15/47");
    assertThat(read("0,1↵2,3", null, "0", "1")).isEqualTo("0=2/3");
    assertThat(read("2020,2021↵2,3", null, "2021", "2020")).isEqualTo("0=3/2");
    assertThatThrownBy(() -> read("1 2↵3 4", null, "2", "3")).hasMessageContaining("'2,3'");
  }

  @Test
  void theSampleFilesGiveTheirPoints() throws IOException {
    assertThat(read(sample("points-pandas-header.csv"), null))
        .isEqualTo("0=0.5/0.5 1=4.5/1.5 2=7.5/0.25");
    assertThat(read(sample("points-count.txt"), null)).isEqualTo("0=0/0 1=40/10 2=70/0 3=20/30");
    assertThat(read(sample("points-by-place.txt"), null, "2", "3", "1"))
        .isEqualTo("1=0/0 2=40/10 3=70/0 4=20/30");
    assertThatThrownBy(() -> read(sample("points.tsp"), null)).hasMessageContaining("TSPLIB");
  }

  private static String sample(String name) throws IOException {
    return Files.readString(Path.of("src/test/resources/points", name));
  }
}
