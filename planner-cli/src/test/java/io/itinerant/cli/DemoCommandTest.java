package io.itinerant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class DemoCommandTest {
    @Test
    void bothClosuresChangeThePlan() {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();

        assertThat(InProcess.run(new PrintWriter(out), new PrintWriter(err), "demo"))
                .as(err.toString())
                .isZero();

        String[] acts = out.toString().split(">> In mid-trip, a closure comes in: ", -1);
        assertThat(acts).hasSize(3);
        assertThat(acts[0]).contains("revision 1 · complete", "Day 3");
        assertThat(acts[1]).contains("revision 2 · complete", "Sicao Bridge", "rerouted");
        assertThat(acts[2]).contains("revision 3 · complete").containsPattern("moved +.*Luermen Tianhou Temple");
        assertThat(acts[2].split("Day 3", -1)[1]).containsPattern("visit +Luermen Tianhou Temple");
        assertThat(firstDay(acts[2])).isEqualTo(firstDay(acts[0]));
    }

    private static String firstDay(String timetable) {
        return timetable.substring(timetable.indexOf("Day 1"), timetable.indexOf("Day 2"));
    }
}
