package io.itinerant.core.hours;

import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The words that hours are written with. The names of days and months are the JDK's. */
final class Vocabulary {
    /** A kind of {@link Token} and its value. */
    record Meaning(char kind, String value) {}

    /** The kind of a word that adds nothing. */
    static final char FILLER = '_';

    static final int LONGEST = 28;

    private static final String LANGUAGES = "en de fr es it pt nl ca sv da nb fi pl cs hu el tr mt ru ja zh ko";
    /** Those whose short names are in common use, and are few enough to be told apart. */
    private static final String ABBREVIATED = "en de fr es it pt ru zh";

    /**
     * A line is a kind, its value and words. An underscore is a space. A "break" closes only what it names, and with an
     * "other" word it is not the place that is closed.
     */
    private static final String WORDS = """
            c: closed closure shut geschlossen ferme fermee fermes fermeture cerrado cerrada cerrados chiuso chiusa \
            chiusi fechado fechada encerrado encerrada gesloten tancat tancada stangt stangd lukket stengt suljettu \
            zamkniete zamkniety nieczynne nieczynny zavreno uzavreno zarva κλειστο κλειστα kapali magħluq закрыт \
            закрыто закрыта 休業 休館 休園 关闭 關閉 闭馆 閉館 휴관
            c break: off break pause ruhetag ruhetage schliesstag betriebsferien mittagspause winterpause sommerpause \
            cierre descanso chiusura riposo encerra выходной перерыв 休館日 定休 定休日 休み 休息 公休 휴무
            r: renovation renovations refurbishment restoration reconstruction construction demolished abandoned \
            no_longer_open no_longer_exists not_open_to_the_public out_of_business umbau umbauarbeiten renovierung sanierung bauarbeiten \
            travaux restauration obras reforma reformas renovacion restauracion restauro ristrutturazione lavori \
            verbouwing renovatie renovering remontti remontin remont remontu rekonstrukce ремонт реконструкция \
            реконструкцию 改装 改修 装修 整修 閉店 閉業 廃業 停业 歇業 폐업
            p: permanently permanent temporarily temporary temp currently indefinitely forever for_good for_now down \
            to_the_public further_notice covid for_the_season repairs maintenance dauerhaft vorubergehend zurzeit zur_zeit derzeit \
            momentan endgultig definitivement definitive temporairement temporaire actuellement permanentemente \
            temporalmente definitivamente temporaneamente temporariamente tijdelijk definitief voorgoed tillfalligt \
            midlertidigt midlertidig pysyvasti toistaiseksi tilapaisesti tymczasowo na_stale docasne trvale временно \
            навсегда 臨時 当面 永久 暂时 暫時 暫停
            q: season on during when if day days night nights am an bei wahrend le les pendant si el los durante il w по
            v other: not never nicht nie kein keine cafe shop bar office terrace floor wing room rooms
            v lunch: lunch mittag mittagessen dejeuner almuerzo pranzo almoco siesta
            v: no annual annuelle morning afternoon evening time_to_time ohne sans sin senza без \
            otherwise else sometimes often occasionally irregularly may_be partly partially part parts \
            some kitchen weather rain snow wind storm ice \
            event events mass service services prayer prayers sonst teilweise kuche wetter regen \
            veranstaltungen gottesdienst partiellement cuisine pluie intemperies parcialmente cocina lluvia \
            parzialmente cucina pioggia maltempo
            x: except excluding not_on not_in ausser sauf excepto salvo tranne eccetto escluso exceto behalve кроме
            o: only seasonal seasonally nur seulement uniquement solo solamente apenas alleen только
            -: to through thru a au al alle as ate tot t/m a_las до から 至
            u: until till til bis jusqu'a jusqu'au jusqu'en hasta fino_a fino_al reopens reopening reopen \
            wiedereroffnung reouverture
            f: from since ab seit depuis a_partir_de desde dal vanaf
            ,: and or und oder et y e ed och og ja и
            l: last_entry last_entries last_entrance last_admission last_admissions last_admittance final_entry \
            final_admission last_ticket last_tickets last_order last_orders no_entry_after no_admission_after \
            ticket_office_closes letzter_einlass letzter_eintritt letzter_zutritt einlass_bis einlassschluss \
            kassenschluss derniere_entree dernieres_entrees dernier_acces derniere_admission ultima_entrada \
            ultimo_acceso ultima_admision ultimo_ingresso ultima_entrata ultimo_accesso laatste_toegang \
            последний_вход 最終入場 最終入館 最終受付 最后入场 最後入場
            b: before prior earlier vor vorher avant antes prima voor 前
            h 60: hour hours hr hrs hs stunde stunden std heure heures hora horas ora ore uur 時間
            i 1: min mins minute minutes minuten minutos minuti 分
            i 30: half_an_hour half_hour halbe_stunde demi-heure media_hora mezz'ora meia_hora
            i 90: 1.5_hours 1,5_stunden
            n 2: two zwei deux
            n 15: mid mitte mediados meta
            t 12:00: noon midday midi
            t 24:00: midnight mitternacht minuit medianoche mezzanotte
            t sunrise: sunrise sonnenaufgang
            t sunset: sunset sonnenuntergang
            t dawn: dawn
            t dusk: dusk
            a 00:00-24:00: 24/7 24x7 24/24 24h/24 24h 24_h 24hrs 24_hrs 24hours 24_hours 24_horas 24_stunden \
            always_open open_all_day
            D Mo-Su: daily everyday every_day all_days all_week 7_days 7_days_a_week 7/7 7j/7 taglich tgl \
            tous_les_jours todos_los_dias diario tutti_i_giorni todos_os_dias dagelijks ежедневно 毎日 每天
            D Mo-Fr: weekday weekdays m-f wochentags
            D Mo-Sa: werktags
            D Sa-Su: weekend weekends wochenende week-end
            d PH: ph holiday holidays public_holiday public_holidays bank_holiday bank_holidays feiertag feiertage \
            feiertagen feiertags feries jours_feries festivos festivi feriados feestdagen 祝日
            d SH: sh school_holidays schulferien
            d Tu: tues
            d We: weds
            d Th: thur thurs
            w: off_season off-season off_peak off-peak
            m Sep: sept
            e easter: easter easter_sunday ostern paques pasqua pascua
            e easter -2 days: good_friday karfreitag
            e easter +1 day: easter_monday ostermontag
            e Dec 24: christmas_eve heiligabend
            e Dec 25: christmas christmas_day xmas weihnachten noel navidad natale natal
            e Dec 26: boxing_day
            e Dec 31: new_year's_eve new_years_eve silvester
            e Jan 01: new_year new_year's new_years new_year's_day new_years_day neujahr capodanno ano_nuevo
            s SPRING: spring fruhling fruhjahr printemps primavera lente
            s SUMMER: summer summers summertime summer_season sommer sommersaison sommermonate ete verano estate estivo \
            verao zomer sommar kesa kesalla kesaisin latem лето летом 夏 夏季 夏期
            s AUTUMN: autumn fall herbst automne otono autunno outono herfst
            s WINTER: winter winters wintertime winter_season wintersaison wintermonate hiver invierno \
            inverno invernale vinter talvi talvella talvisin zima зима зимой 冬 冬季 冬期
            _: under undergoing open opens opening opened the of in at is are for every each all year time times months early late end \
            due because one between o'clock uhr von vom im um eine wegen anfang ende geoffnet offen offnungszeiten \
            ouvert ouverture horaires du de des en pour une la l' d' abierto horario del por las una aperto orario \
            dalle da per un' aberto das aos van geopend klo kl с 無休 年中無休
            """;

    private static final Map<String, Meaning> MEANINGS = load();

    private Vocabulary() {}

    /** Of a folded word or phrase. */
    static @Nullable Meaning meaningOf(String word) {
        return MEANINGS.get(word);
    }

    /** In lower case and without accents, character for character. */
    static String folded(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            boolean mayHaveAccent = letters[i] >= 'À' && letters[i] <= 'ӿ';
            char plain = mayHaveAccent
                    ? Normalizer.normalize(String.valueOf(letters[i]), Normalizer.Form.NFD)
                            .charAt(0)
                    : letters[i];
            letters[i] = plain == 'ı' ? 'i' : Character.toLowerCase(plain);
        }
        return new String(letters);
    }

    /** Where two words are spelled alike, the first to be added stands. */
    private static Map<String, Meaning> load() {
        Map<String, Meaning> meanings = new HashMap<>();
        WORDS.lines().forEach(line -> {
            int colon = line.indexOf(": ");
            Meaning meaning =
                    new Meaning(line.charAt(0), line.substring(1, colon).strip());
            for (String word : line.substring(colon + 2).split(" ", -1)) {
                meanings.putIfAbsent(folded(word.replace('_', ' ')), meaning);
                meanings.putIfAbsent(folded(word.replace('_', ' ').replace("ss", "ß")), meaning);
            }
        });
        for (String language : LANGUAGES.split(" ", -1)) {
            Locale locale = Locale.forLanguageTag(language);
            List<TextStyle> styles = ABBREVIATED.contains(language)
                    ? List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)
                    : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE);
            for (TextStyle style : styles) {
                for (DayOfWeek day : DayOfWeek.values()) {
                    Meaning meaning = new Meaning('d', syntaxOf(day, 2));
                    meanings.putIfAbsent(folded(meaning.value()), meaning);
                    addName(meanings, day.getDisplayName(style, locale), meaning);
                }
                for (Month month : Month.values()) {
                    addName(meanings, month.getDisplayName(style, locale), new Meaning('m', syntaxOf(month, 3)));
                }
            }
        }
        return Map.copyOf(meanings);
    }

    /** Also as "segunda" for "segunda-feira", and as "Mondays", "montags" and "wtorki". */
    private static void addName(Map<String, Meaning> meanings, String name, Meaning meaning) {
        String word = folded(name).replaceAll("^de |^d’|\\.$", "");
        meanings.putIfAbsent(word, meaning);
        if (meaning.kind() == 'd') {
            String stem = word.replaceAll("-feira$|(?<=曜)日$", "");
            meanings.putIfAbsent(stem.replaceAll("ek$", "ki"), meaning);
            for (String ending :
                    stem.length() > 4 ? List.of("", "s", "s-feiras", "en", "ar", "sin", "ам") : List.of("")) {
                meanings.putIfAbsent(stem + ending, meaning);
            }
        }
    }

    /** "Mo" for Monday, or "Jan" for January. */
    static String syntaxOf(Enum<?> constant, int letters) {
        return constant.name().charAt(0) + constant.name().substring(1, letters).toLowerCase(Locale.ROOT);
    }
}
