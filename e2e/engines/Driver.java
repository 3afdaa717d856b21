import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jpmml.evaluator.Evaluator;
import org.jpmml.evaluator.EvaluatorUtil;
import org.jpmml.evaluator.LoadingModelEvaluatorBuilder;
import org.pmml4s.model.Model;

/**
 * Answers a line with a line. A request is "ENGINE FILE ROW ROW…", and its answer "ROW ROW…". A row is a URL's query
 * string, without its missing values. What an engine threw is "!MESSAGE", in place of a row or, as "!!", of them all.
 */
public class Driver {
  interface Engine {
    Map<String, ?> score(Map<String, Object> row);
  }

  public static void main(String[] arguments) {
    PrintStream answers = System.out;
    System.setOut(System.err);
    new BufferedReader(new InputStreamReader(System.in)).lines().map(Driver::answer).forEach(answers::println);
  }

  static String answer(String request) {
    List<String> words = Arrays.asList(request.split(" ", -1));
    try {
      Engine engine = load(words.get(0), new File(decode(words.get(1))));
      return words.stream().skip(2).map(row -> scoreRow(engine, row)).collect(Collectors.joining(" "));
    } catch (Exception | StackOverflowError failure) {
      return "!!" + encode(failure + " " + failure.getCause());
    }
  }

  static Engine load(String name, File file) throws Exception {
    if (name.equals("PMML4S")) {
      Model model = Model.fromFile(file);
      return row -> model.predict(row);
    }
    Evaluator evaluator = new LoadingModelEvaluatorBuilder().load(file).build();
    evaluator.verify();
    return row -> {
      Map<String, Object> prepared = new HashMap<>();
      evaluator.getInputFields().forEach(each -> prepared.put(each.getName(), each.prepare(row.get(each.getName()))));
      return EvaluatorUtil.decodeAll(evaluator.evaluate(prepared));
    };
  }

  static String scoreRow(Engine engine, String query) {
    Map<String, Object> row = new HashMap<>();
    for (String entry : query.split("&")) {
      int sign = entry.indexOf('=');
      if (sign >= 0) row.put(decode(entry.substring(0, sign)), decode(entry.substring(sign + 1)));
    }
    try {
      return engine.score(row).entrySet().stream()
          .filter(entry -> entry.getValue() != null)
          .map(entry -> encode(entry.getKey()) + "=" + encode(entry.getValue()))
          .collect(Collectors.joining("&"));
    } catch (RuntimeException failure) {
      return "!" + encode(failure);
    }
  }

  static String encode(Object value) {
    Object exact = value instanceof Float single ? (Object) single.doubleValue() : value;
    return URLEncoder.encode(String.valueOf(exact), StandardCharsets.UTF_8);
  }

  static String decode(String text) {
    return URLDecoder.decode(text, StandardCharsets.UTF_8);
  }
}
