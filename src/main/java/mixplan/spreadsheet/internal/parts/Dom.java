package mixplan.spreadsheet.internal.parts;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** The few things that are done to the small XML parts of a workbook. Elements go by their local names. */
public final class Dom {
    private Dom() {}

    /** The part's root. A document type is refused, so that no entity is ever expanded or fetched. */
    public static Element parse(byte[] part) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            return factory.newDocumentBuilder()
                    .parse(new ByteArrayInputStream(part))
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(e);
        }
    }

    public static byte[] bytes(Element root) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(root), new StreamResult(bytes));
        } catch (TransformerException e) {
            throw new IOException(e);
        }
        return bytes.toByteArray();
    }

    public static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(child);
            }
        }
        return children;
    }

    /** The children of a list such as {@code sheets}; none where the parent has no such list. */
    public static List<Element> items(Element parent, String list) {
        return children(parent).stream()
                .filter(child -> child.getLocalName().equals(list))
                .flatMap(child -> children(child).stream())
                .toList();
    }

    /**
     * The child of that name, made where there is none.
     *
     * @param order the names of the children as far as this one, in the order that the schema asks for
     */
    public static Element child(Element parent, String name, List<String> order) {
        Node before = parent.getFirstChild();
        for (Element child : children(parent)) {
            if (child.getLocalName().equals(name)) {
                return child;
            }
            int place = order.indexOf(child.getLocalName());
            before = place >= 0 && place < order.indexOf(name) ? child.getNextSibling() : before;
        }
        return (Element) parent.insertBefore(add(parent, name), before);
    }

    /** A new last child, in its parent's namespace, with attributes given as names and values in turn. */
    public static Element add(Element parent, String name, String... attributes) {
        Element child = parent.getOwnerDocument()
                .createElementNS(
                        parent.getNamespaceURI(), parent.getPrefix() == null ? name : parent.getPrefix() + ":" + name);
        for (int i = 0; i < attributes.length; i += 2) {
            child.setAttribute(attributes[i], attributes[i + 1]);
        }
        return (Element) parent.appendChild(child);
    }

    /** Copies an element of another part, which holds no text, into this parent's namespace. */
    public static Element copy(Element source, Element parent) {
        Element copy = add(parent, source.getLocalName());
        attributes(source).forEach(copy::setAttribute);
        children(source).forEach(child -> copy(child, copy));
        return copy;
    }

    /** The same for equal elements that hold no text. */
    public static String outline(Element element) {
        return element.getLocalName()
                + attributes(element)
                + children(element).stream().map(Dom::outline).toList();
    }

    public static void remove(Element element) {
        element.getParentNode().removeChild(element);
    }

    public static int number(Element element, String attribute, int otherwise) {
        return element.hasAttribute(attribute) ? Integer.parseInt(element.getAttribute(attribute)) : otherwise;
    }

    private static Map<String, String> attributes(Element element) {
        Map<String, String> attributes = new TreeMap<>();
        NamedNodeMap all = element.getAttributes();
        for (int i = 0; i < all.getLength(); i++) {
            if (!all.item(i).getNodeName().startsWith("xmlns")) {
                attributes.put(all.item(i).getNodeName(), all.item(i).getNodeValue());
            }
        }
        return attributes;
    }
}
