package org.radioshed.internal.geoserver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.lang.reflect.Proxy;
import org.radioshed.internal.output.Document;

/**
 * Writes a document into a response unencoded. It is the body of the encode method of the CDataPPIO
 * that Spring derives in applicationContext.xml, since we cannot compile a subclass.
 */
public final class InlineEncoder {
  private InlineEncoder() {}

  public static Object create() throws ClassNotFoundException {
    Class<?> replacer = Class.forName("org.springframework.beans.factory.support.MethodReplacer");
    Object identity = new Object();
    return Proxy.newProxyInstance(
        replacer.getClassLoader(),
        new Class<?>[] {replacer},
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass() == Object.class) {
            return method.invoke(identity, arguments);
          }
          Object[] call = (Object[]) arguments[2];
          ((OutputStream) call[1]).write(((Document) call[0]).text().getBytes(UTF_8));
          return null;
        });
  }
}
