package org.pitstop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitCommandTest {
    @TempDir
    private Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time~10~20~30~40                                      |                 | 2.45319695 | 28.2869555
            10~20~30~40                                           |                 | 2.45319695 | 28.2869555
            Hours,Unit~10,A~20,B~30,C~40,D | | 2.45319695 | 28.2869555
            Hours~１０~２０．０~30~40 | | 2.45319695 | 28.2869555
            Hours~10,0~20,0~30,0~40,0                             |                 | 2.45319695 | 28.2869555
            Life (h)~10:00~20:00:00~30:00~40:00                   |                 | 2.45319695 | 28.2869555
            time,state~10,F~20,F~30,F~40,F~0,S                    |                 | 2.45319695 | 28.2869555
            time,event,count~50,1,3~80,0,1                        |                 | 3.4117731  | 66.5816188
            time;Failed~40;X~20;~90;                              |                 | 1.73496559 | 105.547304
            time,whatever~40,F~20,S~90,S                          |                 | 1.73496559 | 105.547304
            Installed,Removed,Critical~2024-01-01,2024-01-11,Y~2024-01-01,2024-01-21,N~2024-01-01,2024-01-31,Y~2024-01-01,2024-02-10,N | | 2.45319695 | 28.2869555
            Hours~40~20+~90 +                                     |                 | 1.73496559 | 105.547304
            Unit,Hours to failure~----,----~a,10~b,20~c,30~d,40~4 records found~Page 1 of 1 | | 2.45319695 | 28.2869555
            time,Failures,Suspensions~50,3,0~80,,1                |                 | 3.4117731  | 66.5816188
            time,Failures~50,3~80,1                               | --column count=Failures --shape 1 | 1 | 57.5
            Start hours,End hours,Failed~15000,15040,y~20000,20020,n~0,90,n | | 1.73496559 | 105.547304
            Date fitted,Removed~2024-01-01,2024-02-10~2024-03-12,9999-12-31~2024-01-02,00.00.0000 | --as-of 2024-04-01 | 1.73496559 | 105.547304
            time~1e200~2e200~3e200~4e200                          |                 | 2.45319695 | 2.82869555e200
            time,event,entry~12,1,10~25,1,20~30,1,0~40,0,15       |                 | 1.48715911 | 26.2044937
            time,Censored~10,0~20,0~30,0~40,1~50,1                |                 | 1.43595851 | 44.9354837
            time,Failed~10,0~20,0~30,0~40,1~50,1                  |                 | 10.8961893 | 47.2980161
            time,event~10,0~20,0~30,0~40,1~50,1                   |                 | 10.8961893 | 47.2980161
            time,Status~10,0~20,0~30,0~40,1~50,1                  | --failed-code 0 | 1.43595851 | 44.9354837
            Installed,Removed~1/1/24,10/2/24~1/1/24,21/1/24~1/1/24,31/1/24~1/1/24,11/1/24 | | 2.45319695 | 28.2869555
            Installed,Removed~1/1/24 2:00 PM,2/10/24 14:00~2024-03-12,NA~2 Jan 2024,  | --as-of 2024-04-01 --dates mdy | 1.73496559 | 105.547304
            Installed,Removed~2020-04-28T09:00:00+02:00,2020-04-30T07:00Z~2020-01-01,2020-01-02 | --age-unit h --shape 1 | 1 | 36
            """)
    void fitsTheKnownAnswers(String table, String flags, double shape, double scale) throws IOException {
        assertThat(fit(table, flags)).as(err::toString).isZero();
        assertThat(json().at("/fits/0/shape").asDouble()).isCloseTo(shape, withinPercentage(1e-5));
        assertThat(json().at("/fits/0/scale").asDouble()).isCloseTo(scale, withinPercentage(1e-5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time~10~20~30~40~0                                   | 2 | row 6, column A "time": a failure at age 0
            time~10~-20                                          | 2 | row 3, column A "time": time is "-20"
            time,event~10,1~NA,1                                 | 2 | row 3, column A "time": time is missing
            time,event~10,1~20,0~30,                             | 2 | row 4, column B "event": the event is missing
            Installed,Removed~2024-02-01,2024-01-01              | 2 | row 2, column B "Removed": the removal on 2024-01-01 is before
            Installed,Removed~2024-02-01,2024-02-30              | 2 | is not a date
            Installed,Removed~03/04/2024,05/06/2024              | 2 | --dates dmy (3 April) or --dates mdy (4 March)
            Installed,Removed~2024-02-01,                        | 2 | --as-of
            time,Status~10,0~20,0~30,0~40,1~50,1                 | 2 | --failed-code 0 (3 rows) or --failed-code 1 (2 rows)
            time,event~10,1~20,2                                 | 2 | --failed-code
            Tag,time,Failure mode~a,10,Seal~b,20,~c,30,Bearing   | 2 | --failed-code seal
            Tag,time,Note~a,10,Seal~b,20,Still running~c,30,Leak | 2 | --failed-code seal
            time,Failed~10,✓~20,x                                | 2 | --failed-code
            time,Failures,Survivors~100,2,0~200,3,1              | 2 | "Failures" could count
            Km at install,Km at removal~500,400                  | 2 | the reading 400 is below
            time~50~50~50                                        | 1 | every failure is at one age
            time,event~90,1~20,0~60,0                            | 1 | --shape
            time,event~100,0~200,0~200,0                         | 1 | nothing has failed
            time,event,entry~11,1,10~12,1,10~1000,0,10           | 1 | just after observation began
            """)
    void saysWhyThereIsNoFit(String table, int status, String why) throws IOException {
        assertThat(fit(table, null)).as(err::toString).isEqualTo(status);
        assertThat(err.toString()).contains(why);
    }

    @Test
    void hoursAtRemovalAreAnAgeAloneAndAReadingBesideThoseAtInstallation() throws IOException {
        fit("Hours at removal~100~250~300", null);
        double scale = json().at("/fits/0/scale").asDouble();
        assertThat(scale).isBetween(200.0, 300.0);
        out.getBuffer().setLength(0);
        fit("Hours at installation,Hours at removal~0,100~100,350~350,650", null);
        assertThat(json().at("/fits/0/scale").asDouble()).isEqualTo(scale);
    }

    @Test
    void oneFailureHasWideBoundsAndAWarning() throws IOException {
        fit("time,event~40,1~20,0~90,0", null);
        assertThat(json().at("/fits/0/shapeBounds/0").asDouble()).isCloseTo(0.3652, within(1e-4));
        assertThat(json().at("/fits/0/shapeBounds/1").asDouble()).isCloseTo(8.2420, within(1e-4));
        assertThat(err.toString()).contains("Too few failures", "1 means failed (1 row), 0 means not failed (2 rows)");
    }

    @Test
    void noFailuresAndAnAssumedShapeBoundTheScale() throws IOException {
        assertThat(fit("time,event~100,0~200,0~200,0", "--shape 2")).isZero();
        assertThat(json().at("/noFit/0/scaleAtLeast").asDouble()).isCloseTo(173.328411, within(1e-6));
    }

    @Test
    void eachGroupIsFittedAloneAndOneWithNoFitSpoilsNoOther() throws IOException {
        assertThat(fit("kind,time~A,10~B,5~A,20~a,30~A,40", "--by kind")).isZero();
        assertThat(json().at("/fits/0/logLikelihood").asDouble()).isCloseTo(-15.2059245, within(1e-7));
        assertThat(json().at("/noFit/0/group").asText()).isEqualTo("B");
    }

    private JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out.toString());
    }

    private int fit(String table, String flags) throws IOException {
        Path file = Files.writeString(folder.resolve("history.csv"), table.replace('~', '\n'));
        Stream<String> more = flags == null ? Stream.empty() : Stream.of(flags.split(" "));
        return Cli.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(Stream.of("fit", file.toString(), "--json"), more).toArray(String[]::new));
    }
}
