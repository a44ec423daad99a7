package pl.tariffworkbench.io.pdf;

import java.util.Optional;

/**
 * The name, details and logo of the company that sends the offers.
 *
 * @param details address, tax number and contact, on any number of lines
 */
public record Seller(String name, String details, Optional<SellerLogo> logo) {
    public static final Seller NONE = new Seller("", "", Optional.empty());
}
