package io.itinerant.core.hours;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.hours.OpeningHours.Locality;
import io.itinerant.core.model.Location;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hours in words are compared over three years with what they mean in OpenStreetMap's syntax. */
class WordedHoursTest {
    private static final LocalDate MONDAY = LocalDate.of(2027, 5, 3);
    private static final Locality NORTH = new Locality(ZoneOffset.UTC, "DE", null);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Permanently closed",
                "closed for renovation",
                "CLOSED UNTIL FURTHER NOTICE",
                "We are closed for the season.",
                "under renovation",
                "closed to the public",
                "closed until March",
                "bis auf Weiteres geschlossen",
                "\"Geschlossen wegen Sanierung\"",
                "fermé pour travaux",
                "cerrado por obras",
                "chiuso per restauro",
                "encerrado temporariamente",
                "tijdelijk gesloten",
                "временно закрыт",
                "臨時休業",
                "April-October 10-18 closed for renovation",
                "Tu-Su 10:00-18:00 \"temporarily closed\"",
                "closed for renovation; Tu-Su 10:00-18:00",
                "Tu-Su 10:00-18:00 || \"closed for renovation\""
            })
    void isClosedForGood(String text) {
        assertThat(years(text, NORTH)).isEmpty();
        assertThat(read(text).unread()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Tu-Sa 10:00-19:00: Su 10:00-14:00                 # Tu-Sa 10:00-19:00; Su 10:00-14:00
            Mo-Su 09:00-17:00; Closed: 24, 25 & 31 December   # 09:00-17:00; Dec 24,Dec 25,Dec 31 off
            10:00-18:00; closed Dec 24-26, 1 Jan, Good Friday # 10:00-18:00; Dec 24-26,Jan 01,easter -2 days off
            10:00-18:00; 24.12., 31.12. geschlossen           # 10:00-18:00; Dec 24,Dec 31 off
            10:00-18:00; Dec 24,Dec 27,PH off                 # 10:00-18:00; Dec 24,Dec 27 off; PH off
            10:00-18:00; closed Mondays and in January        # Feb-Dec Tu-Su 10:00-18:00
            10:00-18:00; closed Mondays in January            # 10:00-18:00; Jan Mo off
            10:00-18:00 "closed on Mondays"                   # Tu-Su 10:00-18:00
            10:00-18:00 "off season prices"                   # 10:00-18:00
            10:00-18:00; Sa "closed"                          # Su-Fr 10:00-18:00
            Mo-Fr 10:00-18:00 || "closed"                     # Mo-Fr 10:00-18:00
            10:00-18:00; 2027 Jun "closed for renovation"     # 10:00-18:00; 2027 Jun off
            Mo-Fr 08:00-11:00 / 13:00-1600                    # Mo-Fr 08:00-11:00,13:00-16:00
            daily 10-18; Monday "closed"                      # Tu-Su 10:00-18:00
            daily 9-19 "summer"; daily 9-16 "winter"          # May-Sep 09:00-19:00; Oct-Apr 09:00-16:00
            Mo-Fr 10,00-18,30                                 # Mo-Fr 10:00-18:30
            Mo-Fr 10:00 18:00                                 # Mo-Fr 10:00-18:00
            10:00-18:00; Aug off "Sommerpause"                # Sep-Jul 10:00-18:00
            daily 10-18, 12-13 closed                         # 10:00-12:00,13:00-18:00
            Mo-Fr 9-5                                         # Mo-Fr 09:00-17:00
            Mo-Fr 1-5pm                                       # Mo-Fr 13:00-17:00
            Mo 9-02                                           # Mo 09:00-02:00
            Mo 17:00-                                         # Mo 17:00+
            9am-9pm weekdays 10am-6pm Sunday                  # Mo-Fr 09:00-21:00; Su 10:00-18:00
            9-6 Mon to Fri, Sat 9 to 5, Sun closed            # Mo-Fr 09:00-18:00; Sa 09:00-17:00
            closed Mo, Tu-Su 10:00-18:00                      # Tu-Su 10:00-18:00
            daily except Monday 10-18                         # Tu-Su 10:00-18:00
            daily 9-18, Thursday until 21:00, Sunday 10-14    # 09:00-18:00; Th 09:00-21:00; Su 10:00-14:00
            Monday 9-12, Monday 14-18                         # Mo 09:00-12:00,14:00-18:00
            Monday[1] 10:00-12:00                             # Mo[1] 10:00-12:00
            10h-12h30 et 14h-18h du mardi au samedi           # Tu-Sa 10:00-12:30,14:00-18:00
            mar-dom 10:00-18:00                               # Tu-Su 10:00-18:00
            10:00-17:00 定休日:水曜                           # Th-Tu 10:00-17:00
            15 March to 31 October: Su 11:00-17:00            # Mar 15-Oct 31 Su 11:00-17:00
            Easter to October daily 10am-5pm                  # easter-Oct 31 10:00-17:00
            April-October: Monday-Friday 9-18, Saturday 10-14 # Apr-Oct Mo-Fr 09:00-18:00; Apr-Oct Sa 10:00-14:00
            summer 10:00-18:00; winter off                    # May-Sep 10:00-18:00
            Sommer 9-18 Uhr, Winter 10-16 Uhr                 # May-Sep 09:00-18:00; Oct-Apr 10:00-16:00
            10:00-18:00 "summer"; 10:00-16:00 "winter"        # May-Sep 10:00-18:00; Oct-Apr 10:00-16:00
            Summer (Apr-Oct): 9:00-18:00                      # Apr-Oct 09:00-18:00
            spring 10-17; summer 9-19                         # Mar-May 10:00-17:00; Jun-Aug 09:00-19:00
            Tu-Su 10:00-18:00; summer only                    # May-Sep Tu-Su 10:00-18:00
            """)
    void isReadWhole(String text, String meaning) {
        assertThat(years(text, NORTH)).isEqualTo(years(meaning, NORTH));
        assertThat(read(text).unread()).isEmpty();
        assertThat(read(text).lacksTimes()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            PH off                                  # PH
            closed on Mondays                       # Mo
            "Montags geschlossen"                   # Mo
            fermé le lundi                          # Mo
            chiuso di lunedì                        # Mo
            cerrado los lunes y festivos            # Mo,PH
            nieczynne w poniedziałki                # Mo
            closed 12:00-14:00                      # 12:00-14:00
            closed in winter                        # Nov-Mar
            open in summer only                     # Oct-Apr
            closed from 1 November until mid March  # Nov 01-Mar 15
            closed November to March 2028           # 2027 Nov 01-2028 Mar 31
            closed for renovation, reopens May 2028 # 2020 Jan 01-2028 May 31
            geschlossen bis 31.03.2028              # 2020 Jan 01-2028 Mar 31
            closed until 2028-03-31                 # 2020 Jan 01-2028 Mar 31
            closed until 2028                       # 2020-2028
            closed since 2028                       # 2028+
            permanently closed May 2028             # 2028 May 01+
            """)
    void onlyCloses(String text, String closed) {
        assertThat(years(text, NORTH)).isEqualTo(years("24/7; " + closed + " off", NORTH));
        assertThat(read(text).lacksTimes()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            10:00-18:00; ask Joe                     # 10:00-18:00           # ask Joe
            10:00-18:00; Su 1x:00                    # Mo-Sa 10:00-18:00     # Su 1x:00
            10:00-18:00; guided tours Sa 14:00-15:00 # 10:00-18:00           # guided tours Sa 14:00-15:00
            10:00-18:00; closed Dec 24; Dec 25       # 10:00-18:00; Dec 24 off # Dec 25
            10:00-18:00 "closed in bad weather"      # 10:00-18:00           # "closed in bad weather"
            10:00-18:00 "closed for Ramadan"         # 10:00-18:00           # "closed for Ramadan"
            10:00-18:00 "wing closed for renovation" # 10:00-18:00           # "wing closed for renovation"
            10:00-18:00 "Mittagspause"               # 10:00-18:00           # "Mittagspause"
            10:00-18:00 "last entry varies"          # 10:00-18:00           # "last entry varies"
            10-18, closed Mondays except in summer   # Tu-Su 10:00-18:00     # except in summer
            Tuesday 10-18 closed in bad weather      # Tu 10:00-18:00        # closed in bad weather
            10:00-18:00 "cafe closed on Mondays"     # 10:00-18:00           # "cafe closed on Mondays"
            10:00-18:00; not closed on Mondays       # 10:00-18:00           # not closed on Mondays
            10-18; closed during mass on Sundays     # Mo-Sa 10:00-18:00     # mass
            Mo 9-17; Mo 12:00-13:00 closed for lunch # Mo 09:00-12:00,13:00-17:00 # lunch
            9-17; 12:00-13:00 closed for lunch       # 09:00-12:00,13:00-17:00 # lunch
            Mo 9-17 closed for lunch                 # Mo 09:00-17:00        # closed for lunch
            closed by the council                    # off                   # closed by the council
            """)
    void namesWhatItLeavesOut(String text, String meaning, String unread) {
        assertThat(years(text, NORTH)).isEqualTo(years(meaning, NORTH));
        assertThat(read(text).unread()).containsExactly(unread);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"never closed", "kein Ruhetag", "closed for lunch", "closed on Thanksgiving", "Sunday on request"
            })
    void settlesNothing(String text) {
        assertThat(OpeningHours.parse(text)).isEmpty();
    }

    @Test
    void aHeadingOrADayMayHaveALineOfItsOwn() {
        assertThat(years("Monday\r\nClosed\r\nTuesday\r\n9 AM–5 PM\r\nSummer:\r\nSu 10-14", NORTH))
                .isEqualTo(years("Tu 09:00-17:00; May-Sep Su 10:00-14:00", NORTH));
    }

    @Test
    void seasonsFollowTheHemisphere() {
        for (Locality south : new Locality[] {
            new Locality(ZoneOffset.UTC, null, new Location(-33.9, 18.4)),
            new Locality(ZoneId.of("Australia/Sydney"), null, null)
        }) {
            assertThat(years("summer 10:00-18:00; winter off", south)).isEqualTo(years("Nov-Mar 10:00-18:00", south));
        }
        assertThat(read("été 10h-18h").dependsOnLocation()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            10:00-18:00 "last entry 16:00"                          # 16:00
            10:00-18:00 "last admission 45 minutes before closing"  # 17:15
            10:00-18:00 "last entry 1 hour 30 minutes before close" # 16:30
            10:00-18:00 "Letzter Einlass eine Stunde vor Schluss"   # 17:00
            10:00-18:00 "dernière entrée à 17h15"                   # 17:15
            10am-6pm (last entry 4:30)                              # 16:30
            Mo 10:00-18:00; Tu 10:00-12:00 "last entry 1h before"   # 17:00
            Mo 10:00-18:00; Tu 10:00-12:00 "last entry 11:00"       # 18:00
            10:00-18:00 "last entry 17:00"; Mo 10:00-21:00          # 21:00
            10:00-13:00,14:00-18:00 "last entry 17:00"              # 13:00 17:00
            10:00-13:00,14:00-18:00 "last entry 12:30 and 17:00"    # 12:30 17:00
            Mo 18:00-02:00 "last entry 01:00"                       # 01:00
            """)
    void givesTheLastEntryOnAMonday(String text, String expected) {
        long[] open = read(text).openSeconds(MONDAY, MONDAY, NORTH);
        StringJoiner times = new StringJoiner(" ");
        for (int i = 0; i < open.length; i += 2) {
            long last = read(text).lastEntry(open[i], open[i + 1], NORTH);
            times.add(Instant.ofEpochSecond(last)
                    .atZone(ZoneOffset.UTC)
                    .toLocalTime()
                    .toString());
        }
        assertThat(times).hasToString(expected);
        assertThat(read(text).unread()).isEmpty();
    }

    @Test
    void anyMixOfWordsGivesOrderedSpansOrNothing() {
        String[] words =
                ("closed|except|only|until|from|to|and|summer|autumn|Monday|daily|March|easter|2027|3|24|99999999999"
                                + "|9am|17:30|sunset|24h|1.4.|last entry|minutes|before|renovation|rain|xyz|\"|;|,|(|+|休")
                        .split("\\|", -1);
        Random random = new Random(7);
        int readable = 0;
        for (int i = 0; i < 5000; i++) {
            StringJoiner text = new StringJoiner(" ");
            random.ints(1 + random.nextInt(9), 0, words.length).forEach(n -> text.add(words[n]));
            OpeningHours hours = OpeningHours.parse(text.toString()).orElse(null);
            if (hours != null) {
                readable++;
                assertThat(hours.openSeconds(MONDAY, MONDAY.plusDays(3), NORTH))
                        .as(text.toString())
                        .isSorted();
            }
        }
        assertThat(readable).isGreaterThan(300);
        assertThat(OpeningHours.parse("Monday,".repeat(580))).isEmpty();
    }

    private static OpeningHours read(String text) {
        return OpeningHours.parse(text).orElseThrow();
    }

    private static long[] years(String text, Locality where) {
        return read(text).openSeconds(MONDAY, MONDAY.plusYears(3), where);
    }
}
