package org.idastar.harness.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;

/** Writes plots as the JSON that the page's script reads. */
final class PlotJson {
    private PlotJson() {}

    /** An array that is safe inside a script element: it holds no {@code <}, so no text can close the element. */
    static String of(List<Plot> plots) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartArray();
            for (Plot plot : plots) {
                json.writeStartObject();
                json.writeStringField("title", plot.title());
                if (plot instanceof Plot.Curves curves) {
                    write(curves, json);
                } else if (plot instanceof Plot.HeatMap map) {
                    write(map, json);
                }
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        return text.toString().replace("<", "\\u003c");
    }

    private static void write(Plot.Curves curves, JsonGenerator json) throws IOException {
        write("x", curves.x(), json);
        write("y", curves.y(), json);
        json.writeArrayFieldStart("series");
        for (Plot.Series series : curves.series()) {
            json.writeStartObject();
            json.writeStringField("name", series.name());
            json.writeNumberField("shade", series.shade());
            json.writeStringField("stroke", series.stroke().name());
            json.writeArrayFieldStart("points");
            for (Plot.Point point : series.points()) {
                if (!shows(curves.x(), point.x()) || !shows(curves.y(), point.y())) {
                    json.writeNull();
                } else {
                    json.writeStartArray();
                    json.writeNumber(point.x());
                    json.writeNumber(point.y());
                    json.writeString(point.label());
                    json.writeEndArray();
                }
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static boolean shows(Plot.Axis axis, double value) {
        return Double.isFinite(value) && (value > 0 || axis.scale() != Plot.Scale.LOG);
    }

    private static void write(String name, Plot.Axis axis, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeStringField("label", axis.label());
        json.writeStringField("scale", axis.scale().name());
        json.writeEndObject();
    }

    private static void write(Plot.HeatMap map, JsonGenerator json) throws IOException {
        write("x", Plot.Axis.whole(map.xLabel()), json);
        write("y", Plot.Axis.whole(map.yLabel()), json);
        json.writeArrayFieldStart("cells");
        for (int x = 0; x < map.columns().size(); x++) {
            List<Double> column = map.columns().get(x);
            for (int y = 0; y < column.size(); y++) {
                if (column.get(y) > 0) {
                    json.writeArray(new double[] {x, y, column.get(y)}, 0, 3);
                }
            }
        }
        json.writeEndArray();
    }
}
