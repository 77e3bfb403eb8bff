// Sums the invoices by part, and sends a report, the largest total first.
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tramway.Channel;
import tramway.Node;

public class Summary {

  static final int PART_BYTES = 4,
    AMOUNT_BYTES = 9;

  static class Account {

    final String part;
    int invoices;
    BigDecimal total = BigDecimal.ZERO;

    Account(String part) {
      this.part = part;
    }
  }

  static String readText(Channel channel, int length) {
    byte[] bytes = new byte[length];
    channel.read(bytes);
    return new String(bytes).trim();
  }

  public static void main(String[] args) {
    Channel invoices = Node.channel(0),
      report = Node.channel(1);
    Map<String, Account> accounts = new HashMap<>();
    while (true) {
      String part = readText(invoices, PART_BYTES),
        amount = readText(invoices, AMOUNT_BYTES);
      if (part.isEmpty()) break;
      Account account = accounts.computeIfAbsent(part, Account::new);
      account.invoices++;
      account.total = account.total.add(new BigDecimal(amount));
    }
    List<Account> ranked = new ArrayList<>(accounts.values());
    ranked.sort(Comparator.comparing((Account account) -> account.total).reversed());
    report.writeString("part  invoices        total");
    for (Account account : ranked) {
      report.writeString(
        String.format("%s %9d %,12.2f", account.part, account.invoices, account.total)
      );
    }
    report.writeString("");
  }
}
