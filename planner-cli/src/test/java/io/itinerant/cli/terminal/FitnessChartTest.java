package io.itinerant.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class FitnessChartTest {
    @Test
    void aTripsNameStaysText() throws Exception {
        Document svg = draw(new FitnessChart.Trace("r/<script>&%s 赤崁樓\u0000\uffff"));

        assertThat(svg.getElementsByTagName("text").item(0).getTextContent()).isEqualTo("r/<script>&%s 赤崁樓??");
        assertThat(svg.getElementsByTagName("text").item(1).getTextContent()).contains("No search");
    }

    @Test
    void lowerFitnessIsDrawnLower() throws Exception {
        FitnessChart.Trace trace = new FitnessChart.Trace("t");
        trace.generationEnded(1, 0, 100);
        trace.generationEnded(2, -100, 0);

        // The axis runs from -110 at pixel 250 to 110 at pixel 56.
        assertThat(points(draw(trace), 0)).containsExactly("196.7,64.8", "623.3,153.0");
        assertThat(points(draw(trace), 1)).containsExactly("196.7,153.0", "623.3,241.2");
    }

    @Test
    void aLongSearchIsThinnedButKeepsItsEnd() throws Exception {
        FitnessChart.Trace trace = new FitnessChart.Trace("t");
        IntStream.rangeClosed(1, 54_322).forEach(generation -> trace.generationEnded(generation, -generation, 0));

        assertThat(points(draw(trace), 1)).hasSizeBetween(500, 1001);
        assertThat(FitnessChart.of(List.of(trace))).contains("ending at -54322.0");
    }

    @Test
    void oneGenerationIsADot() {
        FitnessChart.Trace trace = new FitnessChart.Trace("t");
        trace.generationEnded(1, 7, 7);

        assertThat(FitnessChart.of(List.of(trace))).contains("<circle cx='410.0' cy='153.0'");
    }

    private static String[] points(Document svg, int curve) {
        return ((Element) svg.getElementsByTagName("polyline").item(curve))
                .getAttribute("points")
                .split(" ", -1);
    }

    private static Document draw(FitnessChart.Trace trace) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(FitnessChart.of(List.of(trace)))));
    }
}
