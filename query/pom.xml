<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.trackledger</groupId>
    <artifactId>trackledger</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>trackledger-query</artifactId>
  <description>Read models, projected from the journal</description>

  <dependencies>
    <dependency>
      <groupId>org.trackledger</groupId>
      <artifactId>trackledger-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.samskivert</groupId>
      <artifactId>jmustache</artifactId>
    </dependency>
    <dependency>
      <groupId>org.trackledger</groupId>
      <artifactId>trackledger-core</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
