package org.tunewright.cli.internal.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.stream.Stream;
import org.tunewright.compute.circuit.Block;
import org.tunewright.compute.circuit.Network;
import org.tunewright.compute.circuit.Part;
import org.tunewright.design.network.PortSites;
import org.tunewright.model.Design;
import org.tunewright.model.PortSite;

/** What a result says of the sites at an antenna's ports. */
final class SiteJson {
    private SiteJson() {}

    /** Adds their parts to a result's, and those that are not decided to its footprints. */
    static JsonObject addTo(JsonObject result, Design design, Network network) {
        if (!design.getBoard().getSites().isEmpty() && !result.has("footprints")) {
            result.add("footprints", new JsonArray());
        }
        for (int i = 0; i < design.getBoard().getSites().size(); i++) {
            PortSite site = design.getBoard().getSites().get(i);
            Part part = network.ladders().getLast().parts().get(i);
            JsonObject fit = part instanceof Block
                    ? Json.object("kind", part == Block.LINK ? "short" : "open")
                    : PartJson.of(part);
            if (!(part instanceof Block)) {
                result.getAsJsonArray("parts").add(Json.merged(PartJson.of(part), Json.object("port", site.getPort())));
            }
            if (!site.isDecided()) {
                result.getAsJsonArray("footprints")
                        .add(Json.object("name", PortSites.nameOf(site), "port", site.getPort(), "fit", fit));
            }
        }
        return result;
    }

    /** The objects of their parts, in a result. */
    static Stream<JsonObject> partsOf(JsonObject result) {
        return result.getAsJsonArray("parts").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(part -> part.has("port"));
    }
}
