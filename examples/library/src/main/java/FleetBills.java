import java.nio.file.Path;
import org.rebill.archive.Archive;
import org.rebill.fleet.FleetBiller;
import org.rebill.fleet.FleetInput;

public class FleetBills {
    public static void main(String[] args) {
        FleetBiller biller = FleetBiller.of(Archive.builtIn());
        FleetInput input = new FleetInput().addFile(Path.of("../farm-1978.csv"));
        biller.replay(input, System.err::println).forEach(period -> {
            period.bill().ifPresent(bill -> System.out.println(period.account() + " " + bill.to() + " " + bill.total()));
            period.refusal().ifPresent(System.err::println);
        });
    }
}
