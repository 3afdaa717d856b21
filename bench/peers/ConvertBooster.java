import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.util.Map;
import org.jpmml.model.metro.MetroJAXBSerializer;
import org.jpmml.xgboost.Learner;
import org.jpmml.xgboost.XGBoostUtil;

/** ConvertBooster MODEL OUT: JPMML-XGBoost, with compact trees. */
public class ConvertBooster {
  public static void main(String[] args) throws Exception {
    try (var model = new BufferedInputStream(new FileInputStream(args[0]));
        var out = new BufferedOutputStream(new FileOutputStream(args[1]))) {
      Learner learner = XGBoostUtil.loadLearner(model);
      var pmml = learner.encodePMML(Map.of("compact", true), null, null, learner.encodeFeatureMap());
      new MetroJAXBSerializer().serializePretty(pmml, out);
    }
  }
}
