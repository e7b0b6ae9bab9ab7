package io.itinerant.core.hours;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.hours.OpeningHours.Locality;
import io.itinerant.core.model.Location;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpeningHoursTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    // 2027-05-03 is a Monday. Easter 2027 is on 28 March, and Ascension Day on 6 May.
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Mo-Fr 09:00-12:00,13:00-17:00            # 2027-05-03 # 09:00-12:00 13:00-17:00
            Mo-Fr 09:00-17:00                        # 2027-05-08 # ''
            Mo-Fr 09:00-17:00; Mo 10:00-11:00        # 2027-05-03 # 10:00-11:00
            Mo-Fr 09:00-12:00, Mo 12:00-14:00        # 2027-05-03 # 09:00-14:00
            09:00-17:00; Mo 12:00-13:00 off          # 2027-05-03 # 09:00-12:00 13:00-17:00
            Fr-Mo 10:00-11:00                        # 2027-05-03 # 10:00-11:00
            Fr-Mo 10:00-11:00                        # 2027-05-04 # ''
            Mo 23:30-02:00                           # 2027-05-03 # 23:30-02:00
            Su 20:00-02:00, Mo 10:00-11:00           # 2027-05-03 # 00:00-02:00 10:00-11:00
            Su 20:00-02:00; Mo 10:00-11:00           # 2027-05-03 # 10:00-11:00
            Nov-Mar 10:00-16:00; Apr-Oct 09:00-18:00 # 2027-01-15 # 10:00-16:00
            Oct 16-Mar 31: 10:00-17:00               # 2027-04-01 # ''
            09:00-17:00; Dec 24-26 off               # 2027-12-26 # ''
            09:00-17:00; Dec 24-26 off               # 2027-12-27 # 09:00-17:00
            09:00-17:00; Dec 24,31 off               # 2027-12-31 # ''
            09:00-17:00; Dec 24,31 off               # 2027-01-31 # 09:00-17:00
            09:00-17:00; Feb 29 off                  # 2027-02-28 # 09:00-17:00
            09:00-17:00; 2027 May 01-2027 Jun 01 off # 2028-05-03 # 09:00-17:00
            09:00-17:00; easter -2 days off          # 2027-03-26 # ''
            easter-Oct 31 09:00-17:00                # 2027-03-27 # ''
            Mar Su[-1]-Oct Su[-1] 09:00-17:00        # 2027-03-29 # 09:00-17:00
            Mo[1] 09:00-17:00                        # 2027-05-03 # 09:00-17:00
            Mo[2,-1] 09:00-17:00                     # 2027-05-31 # 09:00-17:00
            Mo[2,-1] 09:00-17:00                     # 2027-05-24 # ''
            week 02-52/2 09:00-17:00                 # 2027-05-03 # 09:00-17:00
            week 02-52/2 09:00-17:00                 # 2027-05-10 # ''
            2028+ 09:00-17:00                        # 2027-05-03 # ''
            09:00-17:00; PH off                      # 2027-05-06 # ''
            09:00-17:00; PH +1 day off               # 2027-05-07 # ''
            Su,PH 10:00-12:00                        # 2027-05-06 # 10:00-12:00
            PH,Su 10:00-12:00                        # 2027-05-09 # 10:00-12:00
            PH Su 10:00-12:00                        # 2027-05-09 # ''
            09:00-17:00; SH off                      # 2027-08-02 # 09:00-17:00
            Mo 18:00+                                # 2027-05-03 # 18:00-04:00
            Mo 10:00-17:00+                          # 2027-05-03 # 10:00-17:00
            10:00-17:00 "last entry 16:30"           # 2027-05-03 # 10:00-17:00
            10:00-17:00; Mo "by appointment"         # 2027-05-03 # ''
            Mo 10:00-17:00 || "by appointment"       # 2027-05-03 # 10:00-17:00
            closed                                   # 2027-05-03 # ''
            sunrise-sunset                           # 2027-05-03 # 06:00-18:00
            (sunrise+01:00)-dusk                     # 2027-05-03 # 07:00-18:30
            Mon - Fri 9am - 5pm                      # 2027-05-03 # 09:00-17:00
            Monday to Friday 9:00–17:00;             # 2027-05-03 # 09:00-17:00
            daily 9.00-17.30, closed on Mondays      # 2027-05-03 # ''
            daily 9.00-17.30, closed on Mondays      # 2027-05-04 # 09:00-17:30
            ０９：００～１７：００                   # 2027-05-03 # 09:00-17:00
            """)
    void opensAsWritten(String text, LocalDate date, String expected) {
        assertThat(times(text, date, "DE", null)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " ",
                "ask at the door",
                "\"by appointment\"",
                "unknown",
                "Mo 25:99-",
                "2147483647 Feb 10 11:00-16:00",
                "\0"
            })
    void textThatSettlesNothingIsUnreadable(String text) {
        assertThat(OpeningHours.parse(text)).isEmpty();
    }

    @Test
    void holidaysFollowTheCountryAndItsSubdivision() {
        LocalDate epiphany = LocalDate.of(2027, 1, 6);
        assertThat(times("09:00-17:00; PH off", epiphany, "DE-BY", null)).isEmpty();
        assertThat(times("09:00-17:00; PH off", epiphany, "DE", null)).isEqualTo("09:00-17:00");
        assertThat(times("09:00-17:00; PH off", epiphany, "ZZ", null)).isEqualTo("09:00-17:00");
        assertThat(times("09:00-17:00; PH off", epiphany, null, null)).isEqualTo("09:00-17:00");
    }

    @Test
    void theSunFollowsTheLocation() {
        LocalDate midsummer = LocalDate.of(2027, 6, 21);
        assertThat(times("sunrise-sunset", midsummer, null, new Location(52.52, 13.40)))
                .matches("04:4[2-4]-21:3[2-4]");
        assertThat(times("sunrise-sunset", midsummer.plusMonths(6), null, new Location(78.2, 15.6)))
                .isEmpty();
        assertThat(times("18:00-sunset", midsummer.plusMonths(6), null, new Location(52.52, 13.40)))
                .isEmpty();
        assertThat(OpeningHours.parse("08:00-sunset").orElseThrow().dependsOnLocation())
                .isTrue();
        assertThat(OpeningHours.parse("24/7").orElseThrow().dependsOnLocation()).isFalse();
    }

    @Test
    void daysJoinAcrossAChangeOfClocks() {
        long[] open = seconds("24/7", LocalDate.of(2027, 3, 27), LocalDate.of(2027, 3, 29), null, null);
        assertThat(open).hasSize(2);
        assertThat(open[1] - open[0]).isEqualTo(71 * 3600);
        assertThat(times("09:00-17:00", LocalDate.of(2027, 10, 31), null, null)).isEqualTo("09:00-17:00");
    }

    @Test
    void anyMixOfTokensGivesOrderedSpansOrNothing() {
        String[] tokens =
                ("Mo|Sa-Tu|Su[-1]|PH|Feb 29|Dec 24-Jan 02|Mar|easter|+3 days|2027|week 53|02:30-03:10|22:00-02:15"
                                + "|18:00+|12:00|sunset-sunrise|47:00|off|\"x\"|;|,|-|24/7|31|+")
                        .split("\\|", -1);
        Random random = new Random(7);
        int readable = 0;
        for (int i = 0; i < 3000; i++) {
            StringJoiner text = new StringJoiner(" ");
            random.ints(1 + random.nextInt(5), 0, tokens.length).forEach(n -> text.add(tokens[n]));
            if (OpeningHours.parse(text.toString()).isPresent()) {
                readable++;
                LocalDate first = LocalDate.of(2027, 3, 26);
                long[] open = seconds(text.toString(), first, first.plusDays(3), "DE", new Location(66, 13));
                assertThat(open).as(text.toString()).isSorted().doesNotHaveDuplicates();
            }
        }
        assertThat(readable).isGreaterThan(300);
    }

    private static long[] seconds(String text, LocalDate first, LocalDate last, String country, Location location) {
        return OpeningHours.parse(text).orElseThrow().openSeconds(first, last, new Locality(BERLIN, country, location));
    }

    private static String times(String text, LocalDate date, String country, Location location) {
        long[] open = seconds(text, date, date, country, location);
        StringJoiner spans = new StringJoiner(" ");
        for (int i = 0; i < open.length; i += 2) {
            spans.add(Instant.ofEpochSecond(open[i]).atZone(BERLIN).toLocalTime() + "-"
                    + Instant.ofEpochSecond(open[i + 1]).atZone(BERLIN).toLocalTime());
        }
        return spans.toString();
    }
}
