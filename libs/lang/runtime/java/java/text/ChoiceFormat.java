package java.text;

public class ChoiceFormat extends NumberFormat {

  private final double[] limits;
  private final String[] choices;

  public ChoiceFormat(double[] limits, String[] choices) {
    this.limits = limits.clone();
    this.choices = choices.clone();
  }

  public ChoiceFormat(String pattern) {
    choices = pattern.split("\\|");
    limits = new double[choices.length];
    for (int i = 0; i < choices.length; i++) {
      String[] parts = choices[i].split("[#<]", 2);
      double limit = Double.parseDouble(parts[0]);
      limits[i] = choices[i].charAt(parts[0].length()) == '<' ? Math.nextUp(limit) : limit;
      choices[i] = parts[1];
    }
  }

  public String format(double value) {
    int chosen = 0;
    while (chosen + 1 < limits.length && value >= limits[chosen + 1]) chosen++;
    return choices[chosen];
  }
}
