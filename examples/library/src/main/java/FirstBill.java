import java.time.LocalDate;
import org.rebill.archive.Archive;
import org.rebill.engine.Bill;
import org.rebill.engine.BillLine;
import org.rebill.engine.Biller;
import org.rebill.engine.Tariff;
import org.rebill.engine.Usage;

public class FirstBill {
    public static void main(String[] args) {
        Tariff farm = Archive.builtIn().tariff("salt-river/a-5");
        Usage june = Usage.of(LocalDate.of(1978, 6, 1), LocalDate.of(1978, 6, 30)).with("kwh", "850");
        Bill bill = Biller.strict().bill(farm, june);
        for (BillLine line : bill.lines()) {
            System.out.println(line.label() + " " + line.amount() + " (" + line.citation().place() + ")");
        }
        System.out.println("Total " + bill.total());
    }
}
