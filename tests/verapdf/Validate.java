import java.io.File;
import java.util.List;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.VeraPDFFoundry;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.TestAssertion;
import org.verapdf.pdfa.results.ValidationResult;

/**
 * Holds each PDF among the arguments against PDF/A-3a and PDF/UA-1.
 *
 * <p>For each file and standard it prints one line with the verdict, and one indented line for each
 * rule that is broken.
 */
public class Validate {
    private static final List<PDFAFlavour> STANDARDS =
            List.of(PDFAFlavour.PDFA_3_A, PDFAFlavour.PDFUA_1);

    public static void main(String[] paths) throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        for (String path : paths) {
            for (PDFAFlavour standard : STANDARDS) {
                report(path, standard, validate(new File(path), standard));
            }
        }
    }

    private static ValidationResult validate(File file, PDFAFlavour standard) throws Exception {
        VeraPDFFoundry foundry = Foundries.defaultInstance();
        try (PDFAParser parser = foundry.createParser(file, standard)) {
            return foundry.createValidator(standard, false).validate(parser);
        }
    }

    private static void report(String path, PDFAFlavour standard, ValidationResult result) {
        String verdict = result.isCompliant() ? "meets" : "fails";
        System.out.printf("%s %s %s%n", path, verdict, standard.getId());
        result.getTestAssertions().stream()
                .filter(check -> check.getStatus() == TestAssertion.Status.FAILED)
                .map(check -> "  " + check.getRuleId().getClause() + ": " + check.getMessage())
                .distinct()
                .forEach(System.out::println);
    }
}
