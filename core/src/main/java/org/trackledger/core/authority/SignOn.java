package org.trackledger.core.authority;

/** A group's leader says that the group is here. Only that leader, or the holder with a reason, signs it off. */
@JsonTypeName("sign-on")
@Form(title = "Sign a group on", section = Form.Section.FIELD)
public record SignOn(AuthorityId authority, @Asked("The group that you lead") String group) implements AuthorityCommand {

@Override public Phrase phrase(Network network) { return new Phrase("sign", "signed", "on the group " + group + " under " + authority); }
}
