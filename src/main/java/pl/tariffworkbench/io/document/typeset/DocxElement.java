package pl.tariffworkbench.io.document.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** An XML element of a Word file. It matches by local name, so that strict and transitional files are read alike. */
record DocxElement(Element element) {

    String name() {
        return element.getLocalName();
    }

    List<DocxElement> children() {
        List<DocxElement> children = new ArrayList<>();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(new DocxElement(child));
            }
        }
        return children;
    }

    List<DocxElement> children(String name) {
        return children().stream().filter(child -> child.name().equals(name)).toList();
    }

    /** The children of a name, and those that content controls or tracked insertions wrap. */
    List<DocxElement> content(Set<String> names) {
        Set<String> wrappers = Set.of("sdt", "sdtContent", "customXml", "ins", "moveTo");
        return children().stream()
                .flatMap(child -> wrappers.contains(child.name()) ? child.content(names).stream() : Stream.of(child))
                .filter(child -> names.contains(child.name()))
                .toList();
    }

    Optional<DocxElement> find(String... path) {
        Optional<DocxElement> found = Optional.of(this);
        for (String name : path) {
            found = found.flatMap(parent -> parent.children(name).stream().findFirst());
        }
        return found;
    }

    /** An attribute's value; empty if there is none. */
    String attribute(String name) {
        return element.getAttributeNS(element.getNamespaceURI(), name);
    }

    Optional<String> value(String... path) {
        return find(path).map(found -> found.attribute("val"));
    }

    Optional<Integer> number(String... path) {
        return value(path).filter(text -> text.matches("-?[0-9]{1,6}")).map(Integer::valueOf);
    }

    /** Whether an on/off property is set: it is present, and its value is not 0, false or off. */
    boolean isOn(String... path) {
        return !Set.of("0", "false", "off").contains(value(path).orElse("off"));
    }

    boolean holds(String name) {
        return element.getElementsByTagNameNS("*", name).item(0) != null;
    }
}
