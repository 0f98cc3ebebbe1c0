package mixplan.release;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.SignatureAttribute;

/** What a jar offers: its classes without code, private members, and all that is or names an internal type. */
final class ApiOutline {
    private ApiOutline() {}

    static byte[] of(Path jar) throws IOException {
        Map<String, byte[]> outlines = new TreeMap<>();
        for (Map.Entry<String, byte[]> file : Zip.read(jar).entrySet()) {
            if (file.getKey().endsWith(".class") && !isInternal(file.getKey())) {
                outlines.put(file.getKey(), outline(file.getValue()));
            }
        }
        return Zip.pack(outlines, Deflater.BEST_COMPRESSION);
    }

    private static byte[] outline(byte[] compiled) throws IOException {
        ClassFile type = new ClassFile(new DataInputStream(new ByteArrayInputStream(compiled)));
        type.setInterfaces(Arrays.stream(type.getInterfaces())
                .filter(name -> !isInternal(name))
                .toArray(String[]::new));
        type.getFields()
                .removeIf(field -> isHidden(
                        field.getAccessFlags(), field.getDescriptor(), field.getAttribute(SignatureAttribute.tag)));
        type.getMethods()
                .removeIf(method -> isHidden(
                        method.getAccessFlags(), method.getDescriptor(), method.getAttribute(SignatureAttribute.tag)));
        type.getMethods().forEach(MethodInfo::removeCodeAttribute);
        // Only code and reflection need these two.
        type.removeAttribute("Record");
        type.removeAttribute("BootstrapMethods");
        type.compact();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        type.write(new DataOutputStream(bytes));
        return bytes.toByteArray();
    }

    private static boolean isHidden(int access, String descriptor, AttributeInfo generics) {
        return AccessFlag.isPrivate(access)
                || isInternal(descriptor)
                || (generics instanceof SignatureAttribute signature && isInternal(signature.getSignature()));
    }

    private static boolean isInternal(String name) {
        return name.replace('.', '/').contains("/internal/");
    }
}
